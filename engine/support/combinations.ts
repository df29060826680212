/**
 * Subsets of the numbers below `count` as ascending lists: the smaller first, and then in dictionary order.
 * The first is the one after `previous`, or else the empty set.
 */
export function* subsetsBySize(count: number, previous?: readonly number[]): Generator<readonly number[]> {
  for (let subset = previous ? successor(previous, count) : []; subset; subset = successor(subset, count)) yield subset;
}

function successor(subset: readonly number[], count: number): number[] | undefined {
  const raised = subset.findLastIndex((element, index) => element < count - subset.length + index);
  if (raised >= 0)
    return subset.map((element, index) => (index < raised ? element : subset[raised] + 1 + index - raised));
  return subset.length < count ? [...subset.keys(), subset.length] : undefined;
}

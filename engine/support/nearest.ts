import { distance } from 'fastest-levenshtein';

/** The known word that the fewest edits reach, whatever its letter case, if one is within `maxEdits`. */
export function nearest(word: string, known: Iterable<string>, maxEdits = Infinity): string | undefined {
  let best: string | undefined;
  let fewestEdits = maxEdits + 1;
  for (const candidate of known) {
    const edits = editsBetween(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** Two swapped neighbours are the commonest slip, so they count for less than any other edit. */
function editsBetween(one: string, other: string): number {
  const edits = distance(one, other);
  if (edits !== 2) return edits;
  const at = one.split('').findIndex((letter, position) => letter !== other[position]);
  return at >= 0 && one.slice(0, at) + one[at + 1] + one[at] + one.slice(at + 2) === other ? 0.5 : edits;
}

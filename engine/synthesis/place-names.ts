import type { NameSupply } from '../model/names.js';
import type { Region } from './regions/region.js';

const MAX_NAME_LENGTH = 20;
/** For one side alone, for two, and for two with a number that makes the name unique. */
const CLIPPED_LENGTHS = [13, 7, 5];
/** A shorter beginning is chance, not a word. */
const MIN_STEM_LENGTH = 2;

/**
 * `p_a_b` leads from a to b; `p_a_c_to_b` has two givers; `p_to_b` has none, and `p_from_a` no taker. Only the first
 * form may be long. The others are shortened until they fit.
 */
export function placeName({ give, take }: Region, transitions: readonly string[], names: NameSupply): string {
  const [givers, takers] = [give, take].map((side) => Array.from(side.keys(), (label) => transitions[label]));
  if (givers.length === 1 && takers.length === 1) return names.fresh(`p_${givers[0]}_${takers[0]}`);

  for (const shorten of SHORTENINGS) {
    const [from, to] = [givers, takers].map((side) => (side.length > 0 ? shorten(side, stemOf(side)) : []));
    const wanted = (takers.length === 0 ? ['p_from', ...from] : ['p', ...from, 'to', ...to]).join('_');
    const name = wanted.length <= MAX_NAME_LENGTH ? names.fresh(wanted) : wanted;
    if (name.length <= MAX_NAME_LENGTH) return name;
  }
  return names.fresh('p_etc');
}

/** Ever shorter ways to write `exit1`, `exit2` and `exit3`. */
const SHORTENINGS: readonly ((labels: readonly string[], stem?: string) => readonly string[])[] = [
  (labels) => labels,
  // exit1_2_3
  (labels, stem) => [labels[0], ...labels.slice(1).map((label) => label.slice(stem?.length))],
  // exit, or exit1_etc if the labels had nothing in common
  (labels, stem) => [stem ?? (labels.length > 1 ? `${labels[0]}_etc` : labels[0])],
  ...CLIPPED_LENGTHS.map((length) => (labels: readonly string[], stem?: string) => [
    clipped(stem ?? labels[0], length),
  ]),
];

/** After a whole word, if there is one: `ship_goods` and `shipGoods` become `ship`. */
function clipped(label: string, length: number): string {
  if (label.length <= length) return label;
  const wordEnds = Array.from(label.slice(0, length + 1).matchAll(/(?<=[^_])_|(?<=[a-z])[A-Z]/g), ({ index }) => index);
  return label.slice(0, wordEnds.findLast((end) => end >= MIN_STEM_LENGTH) ?? length);
}

/** What several labels begin with, if they differ only in a number or after an underscore. */
function stemOf(labels: readonly string[]): string | undefined {
  const shortened = (label: string): string => label.replace(/\d+$|(?<=_)[^_]*$/, '');
  const stem = shortened(labels[0]);
  if (labels.length < 2 || stem.length < MIN_STEM_LENGTH || labels.includes(stem)) return undefined;
  return labels.every((label) => shortened(label) === stem) ? stem : undefined;
}

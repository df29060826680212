import { distance } from 'fastest-levenshtein';

/** The known word that the fewest edits reach, whatever its letter case, if one is within `maxEdits`. */
export function nearest(word: string, known: Iterable<string>, maxEdits = Infinity): string | undefined {
  let best: string | undefined;
  let fewestEdits = maxEdits + 1;
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

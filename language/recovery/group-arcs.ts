// Line breaks mean nothing to the grammar, so one lost name would shift every later arc. Here the names are
// grouped so that the fewest are undeclared and the fewest arcs cross a line, and what is left over is the mistake.
import { IntList } from '../../engine/support/int-list.js';
import { withOptions } from '../edits/item-parts.js';
import { removeItems } from '../edits/layout.js';
import { hasLineBreak } from '../lines.js';
import { quote, type Details } from '../problem-list.js';
import { isName, Token } from '../syntax/tokens.js';
import type { Mistakes } from './mistakes.js';
import { MADE_UP, type TokenList, type TokenRange } from './token-list.js';

/** Whether the name with this index is declared as a state, as a label, or both, as bits. */
export type Declared = (index: number) => number;
export const [STATE, LABEL] = [1, 2];

const PARTS = ['source', 'label', 'target'] as const;
const NEEDS = [STATE, LABEL, STATE];
/** Which parts a group of one, two or three names may be. Of equally good ones, the first is taken. */
const READINGS = [
  [],
  [[0], [1]],
  [
    [0, 1],
    [0, 2],
    [1, 2],
  ],
  [[0, 1, 2]],
];

const COSTS = { undeclared: 10, crossesLine: 6, incomplete: 12, sharesLine: 3 };

/** The names of a section outside brackets, and the options after each. */
export function itemsOf(tokens: TokenList, range: TokenRange): { names: Int32Array; options: Map<number, TokenRange> } {
  const names = new IntList();
  const options = new Map<number, TokenRange>();
  let inBrackets = false;
  tokens.forEach(range, (token, index) => {
    inBrackets ||= token === Token.OpenBracket;
    if (inBrackets) {
      const owner = names.length - 1;
      const first = names.at(owner) + 1;
      options.set(owner, { first, end: index === MADE_UP ? (options.get(owner)?.end ?? first) : index + 1 });
    } else if (isName(token)) names.push(index);
    inBrackets &&= token !== Token.CloseBracket;
  });
  return { names: names.toArray(), options };
}

export function groupArcs(
  tokens: TokenList,
  range: TokenRange,
  mistakes: Mistakes,
  isFaulty: () => boolean,
  declared: () => Declared,
): void {
  const { names, options } = itemsOf(tokens, range);
  const startsLine = new Uint8Array(names.length + 1).fill(1);
  for (let name = 1; name < names.length; name++) {
    startsLine[name] = Number(hasLineBreak(tokens.text, tokens.end(names[name - 1]), tokens.start(names[name])));
  }
  const isWhole = names.length % 3 === 0;
  const isTidy = isWhole && startsLine.every((starts, name) => !starts || name % 3 === 0);
  const lookUp = isTidy || (isWhole && !isFaulty()) ? undefined : declared();
  const roles = new Uint8Array(lookUp ? names.map(lookUp) : []);
  const sizes = lookUp && bestGroups(roles, startsLine);

  for (let first = 0, size; first < names.length; first += size) {
    size = sizes ? sizes[first] : 3;
    for (let name = first; name < first + size - 1; name++) dropOptions(tokens, options.get(name), mistakes);
    if (size === 3) continue;
    const group = [...names.subarray(first, first + size)];
    const parts = bestReading(roles, first, size);
    const isAlone = startsLine[first] === 1 && startsLine[first + size] === 1;
    const span = tokens.span(group[0], group[size - 1]);
    complete(tokens, group, parts);
    mistakes.report('incomplete-arc', span, () => describe(tokens, group, parts, isAlone));
  }
}

/** The size of the group that starts at each name, by dynamic programming from the end. */
function bestGroups(roles: Uint8Array, startsLine: Uint8Array): Uint8Array {
  const costFrom = new Int32Array(roles.length + 1);
  const sizes = new Uint8Array(roles.length);
  for (let first = roles.length - 1; first >= 0; first--) {
    for (let size = Math.min(3, roles.length - first); size > 0; size--) {
      const end = first + size;
      let cost = costFrom[end] + COSTS.undeclared * misfits(roles, first, bestReading(roles, first, size));
      if ((size > 1 && startsLine[first + 1]) || (size > 2 && startsLine[first + 2])) cost += COSTS.crossesLine;
      if (size < 3) cost += COSTS.incomplete + (startsLine[first] && startsLine[end] ? 0 : COSTS.sharesLine);
      if (sizes[first] > 0 && cost >= costFrom[first]) continue;
      costFrom[first] = cost;
      sizes[first] = size;
    }
  }
  return sizes;
}

function bestReading(roles: Uint8Array, first: number, size: number): readonly number[] {
  let best = READINGS[size][0];
  for (const parts of READINGS[size]) if (misfits(roles, first, parts) < misfits(roles, first, best)) best = parts;
  return best;
}

function misfits(roles: Uint8Array, first: number, parts: readonly number[]): number {
  let count = 0;
  for (let name = 0; name < parts.length; name++) if (!(roles[first + name] & NEEDS[parts[name]])) count++;
  return count;
}

/** Makes up the missing names, so that the others still are references in the tree. */
function complete(tokens: TokenList, group: readonly number[], parts: readonly number[]): void {
  const names = (count: number): Token[] => new Array<Token>(count).fill(Token.Word);
  tokens.makeUp(group[0], names(parts[0]));
  group.forEach((index, position) =>
    tokens.makeUp(index + 1, names((parts[position + 1] ?? 3) - parts[position] - 1), 'first'),
  );
}

function describe(tokens: TokenList, group: readonly number[], parts: readonly number[], isAlone: boolean): Details {
  const span = tokens.span(group[0], group[group.length - 1]);
  const written = quote(group.map((index) => tokens.image(index)).join(' '));
  const missing = PARTS.filter((_, part) => !parts.includes(part)).join(' and no ');
  const cause = isAlone || group.length > 1 ? `The arc ${written} has no ${missing}` : `${written} is a name too many`;
  return {
    span,
    message: `${cause}: an arc is three names, its source, its label and its target.`,
    fixes: [{ title: `Remove ${written}`, edits: removeItems(tokens.text, [withOptions(tokens.text, span)]) }],
  };
}

function dropOptions(tokens: TokenList, options: TokenRange | undefined, mistakes: Mistakes): void {
  if (!options) return;
  const span = tokens.span(options.first, Math.max(options.first, options.end - 1));
  tokens.drop(options);
  mistakes.report('syntax', span, () => ({ span, message: 'The options of an arc stand after its target.' }));
}

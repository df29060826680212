import type { DistinguishingWord } from './language.js';
import type { Side } from './side-by-side.js';

/** Why two systems are not isomorphic. */
export type Dissimilarity =
  | { readonly kind: 'size'; readonly of: 'states' | 'arcs'; readonly counts: readonly [number, number] }
  | ({ readonly kind: 'word' } & DistinguishingWord)
  /** Both systems can perform both words, but they lead to the same state in one only. */
  | { readonly kind: 'meeting'; readonly words: readonly [readonly string[], readonly string[]]; readonly onlyIn: Side }
  /** The arcs around these states tell them from all others, and the two systems have different numbers of them. */
  | { readonly kind: 'class'; readonly states: readonly [readonly string[], readonly string[]] }
  /** Every image of this state of the first system has been tried. */
  | { readonly kind: 'search'; readonly state: string };

/** The image in the second system of each state of the first, or why there is no isomorphism. */
export type Matching = { readonly image: Int32Array } | { readonly reason: Dissimilarity };

import type { RoughContradiction } from '../../solver/float-simplex.js';
import { giveVariable, ROOT_TOKENS, takeVariable } from '../regions/inequalities.js';
import type { Line } from '../regions/rows.js';
import type { ParikhStates } from './parikh-states.js';

/** Some states, with whole weights. */
type Mixture = readonly { readonly state: number; readonly weight: number }[];

/** The greatest weight. With it, all sums below are exact as doubles. */
const WEIGHT_SCALE = 2 ** 20;

/**
 * Spares most searches for a plain place. Such a place disables a label only where it is empty, and changes by at most
 * 1 with each label. So a state that lies close to a mixture of states, enough of which enable the label, enables it too.
 * New states mostly run alongside old ones, so the mixture moves on with the arc, and often serves again.
 */
export class Precedents {
  private readonly byState: (Mixture[] | undefined)[] = [];

  constructor(private readonly states: ParikhStates) {}

  /** A mixture which proves that no plain place disables the label in the state. */
  proofFor(state: number, label: number): Mixture | undefined {
    return this.byState[state]?.find((mixture) => this.proves(mixture, state, label));
  }

  /** The states of a search's contradiction, as a guess at such a proof. */
  learn(state: number, label: number, contradiction: RoughContradiction<Line>): Mixture {
    const lines = contradiction.filter(({ row }) => row.factors[ROOT_TOKENS] > 0);
    const scale = WEIGHT_SCALE / Math.max(...lines.map(({ factor }) => factor));
    const mixture = lines.flatMap(({ row: { factors }, factor }) => {
      // That another label is enabled says that the state after it has tokens enough.
      const counts = this.states.vectors[state].map((_, each) =>
        each === label ? factors[giveVariable(each)] : 0 - factors[takeVariable(each)],
      );
      const known = this.states.numberOf(counts);
      return known === undefined ? [] : { state: known, weight: Math.round(scale * factor) };
    });
    (this.byState[state] ??= []).push(mixture);
    return mixture;
  }

  passOn(mixture: Mixture, label: number, target: number): void {
    const moved = mixture.map(({ state, weight }) => ({ state: this.states.lts.after(state, label) ?? state, weight }));
    (this.byState[target] ??= []).push(moved);
  }

  /** If the place is empty in the state, the mixture holds at least `needed` tokens and at most `reach`. */
  private proves(mixture: Mixture, centre: number, label: number): boolean {
    const { lts, vectors } = this.states;
    let needed = 0;
    for (const { state, weight } of mixture) if (lts.after(state, label) !== undefined) needed += weight;
    let reach = 0;
    for (let each = 0; each < vectors[centre].length && reach < needed; each++) {
      let lead = 0;
      for (const { state, weight } of mixture) lead += weight * (vectors[state][each] - vectors[centre][each]);
      // The label itself takes the one token that it could give.
      reach += each === label ? Math.max(0, -lead) : Math.abs(lead);
    }
    return reach < needed;
  }
}

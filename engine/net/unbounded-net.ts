import type { Net } from '../model/net.js';
import { InputError } from '../support/errors.js';

/** After `prefix`, the transitions of `cycle` can fire again and again, and each round adds tokens to `places`. */
export interface Pump {
  readonly prefix: readonly number[];
  readonly cycle: readonly number[];
  readonly places: readonly number[];
}

/** An analysis that needs the whole reachability graph was given a net that has no finite one. */
export class UnboundedNet extends InputError {
  constructor(
    net: Net,
    readonly pump: Pump,
  ) {
    const sequence = (transitions: readonly number[]): string =>
      `[${transitions.map((transition) => net.transitions[transition]).join(', ')}]`;
    const start = pump.prefix.length === 0 ? 'from the initial marking' : `after ${sequence(pump.prefix)}`;
    super(
      `This needs a bounded net, but ${net.name ? `the net "${net.name}"` : 'the net'} is unbounded: ${start}, ` +
        `the sequence ${sequence(pump.cycle)} can fire again and again, ` +
        `and each round adds tokens to ${net.places[pump.places[0]]}.`,
    );
  }
}

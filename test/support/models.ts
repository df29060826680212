import { LtsBuilder } from '../../engine/model/lts-builder.js';

/** An LTS from arcs such as `'s0 a s1, s1 b s0'`. The first state is initial; a lone name declares a state. */
export function lts(arcs) {
  const builder = new LtsBuilder();
  const numbers = new Map();
  const state = (name) => numbers.get(name) ?? numbers.set(name, builder.addState(name)).get(name);
  for (const arc of arcs.split(',')) {
    const [source, label, target] = arc.trim().split(/\s+/);
    if (label === undefined) state(source);
    else builder.addArc(state(source), label, state(target));
  }
  return builder.build();
}

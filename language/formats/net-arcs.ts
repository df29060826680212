import type { Net } from '../../engine/model/net.js';

/** An arc between two nodes. Nodes are numbered as in `nodeNames`. */
export interface NetArc {
  readonly source: number;
  readonly target: number;
  readonly weight: bigint;
}

/** The places, then the transitions. */
export function nodeNames(net: Net): string[] {
  return [...net.places, ...net.transitions];
}

export function netArcs(net: Net): NetArc[] {
  return net.transitions.flatMap((_, transition) => {
    const node = net.places.length + transition;
    return [
      ...net.inputs[transition].map(({ place, weight }) => ({ source: place, target: node, weight })),
      ...net.outputs[transition].map(({ place, weight }) => ({ source: node, target: place, weight })),
    ];
  });
}

import { incoming, outgoing } from '../model/arc-index.js';
import { arcCount, type Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { DisjointSets } from '../support/disjoint-sets.js';
import { restricted } from './restriction.js';

export type LabelTest = (label: number) => boolean;

/** What some labels connect to the initial state, in either direction. In a product, this is their factor. */
export interface Layer {
  readonly states: readonly number[];
  readonly arcs: readonly number[];
}

/** The two factors, if the LTS is the product of one with the chosen labels and one with the others. Linear time. */
export function factorsByLabels(lts: Lts, isChosen: LabelTest, budget: Budget): [Lts, Lts] | undefined {
  const isOther: LabelTest = (label) => !isChosen(label);
  const [first, second] = [layerOf(lts, isChosen, budget), layerOf(lts, isOther, budget)];
  const [width, height] = [first.states.length, second.states.length];
  if (width * height !== lts.states.length) return undefined;
  if (first.arcs.length * height + second.arcs.length * width !== arcCount(lts)) return undefined;

  budget.spend(arcCount(lts));
  const x = projectionOnto(lts, first, isChosen);
  const y = x && projectionOnto(lts, second, isOther);
  if (!x || !y) return undefined;
  const isTaken = new Uint8Array(lts.states.length);
  for (let state = 0; state < x.length; state++) if (isTaken[y[state] * width + x[state]]++) return undefined;
  // States and arcs map one-to-one into those of the product, and there are as many of each.
  return [restricted(lts, first.states, first.arcs), restricted(lts, second.states, second.arcs)];
}

export function layerOf(lts: Lts, isUsable: LabelTest, budget: Budget): Layer {
  const states = new Set([lts.initial]);
  const arcs: number[] = [];
  const [leaving, entering] = [outgoing(lts), incoming(lts)];
  for (const state of states) {
    budget.spend(leaving.count(state) + entering.count(state));
    for (const arc of entering.of(state)) if (isUsable(lts.label[arc])) states.add(lts.source[arc]);
    for (const arc of leaving.of(state)) {
      if (!isUsable(lts.label[arc])) continue;
      states.add(lts.target[arc]);
      arcs.push(arc);
    }
  }
  return { states: [...states].sort((one, other) => one - other), arcs: arcs.sort((one, other) => one - other) };
}

/** For each state, the position of the one state in the layer that the other labels connect it to. Arcs must agree. */
function projectionOnto(lts: Lts, layer: Layer, isInLayer: LabelTest): Int32Array | undefined {
  const { source, label, target } = lts;
  const fibres = new DisjointSets(lts.states.length);
  for (let arc = 0; arc < label.length; arc++) if (!isInLayer(label[arc])) fibres.join(source[arc], target[arc]);
  const fibreOf = fibres.numbering();
  const positionOfFibre = new Int32Array(fibres.count).fill(-1);
  layer.states.forEach((state, position) => (positionOfFibre[fibreOf[state]] = position));
  if (fibres.count !== layer.states.length || positionOfFibre.includes(-1)) return undefined;

  const position = fibreOf.map((fibre) => positionOfFibre[fibre]);
  const ends = (arc: number): number => position[source[arc]] * fibres.count + position[target[arc]];
  const endsByLabel = lts.labels.map(() => new Set<number>());
  for (const arc of layer.arcs) endsByLabel[label[arc]].add(ends(arc));
  for (let arc = 0; arc < label.length; arc++) {
    if (isInLayer(label[arc]) && !endsByLabel[label[arc]].has(ends(arc))) return undefined;
  }
  return position;
}

import { ArcIndex } from '../model/arc-index.js';
import type { Model } from '../model/model.js';
import { DisjointSets } from '../support/disjoint-sets.js';
import { IntList } from '../support/int-list.js';
import { groupBy } from '../support/iterables.js';
import { memoize } from '../support/memoize.js';
import { strongComponents } from './components.js';

/** A model as a bare graph: the states of an LTS, or the places and then the transitions of a net. */
interface NodeGraph {
  readonly names: readonly string[];
  readonly source: Int32Array;
  readonly target: Int32Array;
}

/** The nodes without any arc. */
export function isolatedNodes(model: Model): string[] {
  const { names, source, target } = nodeGraph(model);
  const touched = new Uint8Array(names.length);
  for (let arc = 0; arc < source.length; arc++) touched[source[arc]] = touched[target[arc]] = 1;
  return names.filter((_, node) => touched[node] === 0);
}

/** Two nodes such that no path leads from the first to the second. */
export function notStronglyConnected(model: Model): [string, string] | undefined {
  // No arc leaves the component that is numbered first.
  return separatedPair(model, strongComponentOf(model), 0);
}

/** Two nodes that no path joins, even against the direction of arcs. */
export function notWeaklyConnected(model: Model): [string, string] | undefined {
  const componentOf = weakComponentOf(model);
  return separatedPair(model, componentOf, componentOf[0]);
}

export function strongComponentNames(model: Model): string[][] {
  return namesByComponent(model, strongComponentOf(model));
}

export function weakComponentNames(model: Model): string[][] {
  return namesByComponent(model, weakComponentOf(model));
}

const nodeGraph = memoize((model: Model): NodeGraph => {
  if (model.kind === 'lts') return { names: model.states, source: model.source, target: model.target };
  const [source, target] = [new IntList(), new IntList()];
  const addArc = (from: number, to: number): void => {
    source.push(from);
    target.push(to);
  };
  for (let transition = 0; transition < model.transitions.length; transition++) {
    const node = model.places.length + transition;
    for (const { place } of model.inputs[transition]) addArc(place, node);
    for (const { place } of model.outputs[transition]) addArc(node, place);
  }
  return { names: model.places.concat(model.transitions), source: source.toArray(), target: target.toArray() };
});

function strongComponentOf(model: Model): Int32Array {
  const { names, source, target } = nodeGraph(model);
  const { start, arcs } = new ArcIndex(source, names.length);
  return strongComponents({ start, next: arcs.map((arc) => target[arc]) }).componentOf;
}

function weakComponentOf(model: Model): Int32Array {
  const { names, source, target } = nodeGraph(model);
  const sets = new DisjointSets(names.length);
  for (let arc = 0; arc < source.length; arc++) sets.join(source[arc], target[arc]);
  return sets.numbering();
}

function separatedPair(model: Model, componentOf: Int32Array, component: number): [string, string] | undefined {
  const outside = componentOf.findIndex((other) => other !== component);
  const { names } = nodeGraph(model);
  return outside < 0 ? undefined : [names[componentOf.indexOf(component)], names[outside]];
}

/** The components in the order of their first nodes. */
function namesByComponent(model: Model, componentOf: Int32Array): string[][] {
  const { names } = nodeGraph(model);
  const components = groupBy(names.keys(), (node) => componentOf[node]);
  return Array.from(components.values(), (nodes) => nodes.map((node) => names[node]));
}

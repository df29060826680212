import { arcCount, type Lts } from '../../engine/model/lts.js';
import type { Model } from '../../engine/model/model.js';
import { labelOf, type Net } from '../../engine/model/net.js';
import { joinLines } from './conversion.js';
import { netArcs, nodeNames } from './net-arcs.js';

/** A drawing for Graphviz. */
export function toDot(model: Model): string {
  const statements = model.kind === 'net' ? netStatements(model) : ltsStatements(model);
  const title = model.name ? [`label=${quoted(model.name)}`] : [];
  const body = [...title, ...statements].map((statement) => `  ${statement};`);
  return joinLines([`digraph ${model.kind === 'net' ? 'PN' : 'TS'} {`, ...body, '}']);
}

function ltsStatements(lts: Lts): string[] {
  const [states, labels] = [lts.states.map(quoted), lts.labels.map(quoted)];
  // No state's name has parentheses.
  const start = '"(start)"';
  const statements = [
    `${start} [shape=point, style=invis]`,
    'node [shape=circle]',
    ...states,
    `${start} -> ${states[lts.initial]}`,
  ];
  for (let arc = 0; arc < arcCount(lts); arc++)
    statements.push(`${states[lts.source[arc]]} -> ${states[lts.target[arc]]} [label=${labels[lts.label[arc]]}]`);
  return statements;
}

function netStatements(net: Net): string[] {
  const nodes = nodeNames(net).map(quoted);
  return [
    'node [shape=circle]',
    ...net.initialMarking.map((tokens, place) => `${nodes[place]} [label="${tokens || ''}", xlabel=${nodes[place]}]`),
    'node [shape=box]',
    ...net.transitions.map((name, transition) => {
      const label = labelOf(net, transition);
      return label === name ? quoted(name) : `${quoted(name)} [label=${quoted(label)}, xlabel=${quoted(name)}]`;
    }),
    ...netArcs(net).map(
      ({ source, target, weight }) =>
        `${nodes[source]} -> ${nodes[target]}${weight > 1n ? ` [label="${weight}"]` : ''}`,
    ),
  ];
}

/** Graphviz expands both backslash escapes and HTML entities in a label. */
function quoted(text: string): string {
  return `"${text
    .replace(/["\\]/g, '\\$&')
    .replace(/&/g, '&amp;')
    .replace(/\p{Control}/gu, ' ')}"`;
}

import type { Lts } from '../../engine/model/lts.js';
import type { Model } from '../../engine/model/model.js';
import { labelOf, type Net } from '../../engine/model/net.js';
import { arcLines, joinLines } from './conversion.js';
import { netArcs, nodeNames } from './net-arcs.js';

/** A drawing for Graphviz. */
export function toDot(model: Model): string {
  const head = [
    `digraph ${model.kind === 'net' ? 'PN' : 'TS'} {`,
    ...(model.name ? [`  label=${quoted(model.name)};`] : []),
  ];
  return joinLines(head, statements(model.kind === 'net' ? netStatements(model) : ltsStatements(model)), ['}']);
}

function* statements(texts: Iterable<string>): Generator<string> {
  for (const text of texts) yield `  ${text};`;
}

function* ltsStatements(lts: Lts): Generator<string> {
  const [states, labels] = [lts.states.map(quoted), lts.labels.map(quoted)];
  // No state's name has parentheses.
  const start = '"(start)"';
  yield `${start} [shape=point, style=invis]`;
  yield 'node [shape=circle]';
  yield* states;
  yield `${start} -> ${states[lts.initial]}`;
  yield* arcLines(lts, (source, label, target) => `${states[source]} -> ${states[target]} [label=${labels[label]}]`);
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

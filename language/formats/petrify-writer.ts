import { isolatedNodes } from '../../engine/lts/connectivity.js';
import type { Lts } from '../../engine/model/lts.js';
import type { Model } from '../../engine/model/model.js';
import { labelOf, type Net } from '../../engine/model/net.js';
import { arcLines, joinLines, type Exported } from './conversion.js';
import { losses } from './losses.js';
import { netArcs, nodeNames } from './net-arcs.js';
import { distinctNames, identifiers, renamings } from './renaming.js';

interface Graph {
  readonly events: readonly string[];
  readonly lines: readonly Iterable<string>[];
  readonly marking: readonly string[];
  readonly warnings: readonly string[];
}

/** Writes the format that petrify and genet share. */
export function writePetrify(model: Model, format: 'petrify' | 'genet'): Exported {
  const { events, lines, marking, warnings } =
    model.kind === 'net' ? netGraph(model, format) : stateGraph(model, format);
  const name = model.name ? distinctNames([model.name], identifiers()) : [];
  return {
    text: joinLines(
      [
        ...name.map((word) => `.model ${word}`),
        ['.inputs', ...events].join(' '),
        model.kind === 'net' ? '.graph' : '.state graph',
      ],
      ...lines,
      [`.marking {${marking.join(' ')}}`, '.end'],
    ),
    warnings: [
      ...losses(model, format, { name: true, labels: true }),
      ...(name.length > 0 && name[0] !== model.name
        ? [`The name of the model is one word in ${format}: ${name[0]}.`]
        : []),
      ...warnings,
    ],
  };
}

/** Transitions are named after their labels: those with the label `a` are `a`, `a/1`, `a/2`. */
function netGraph(net: Net, format: string): Graph {
  const labels = net.transitions.map((_, transition) => labelOf(net, transition));
  const distinctLabels = [...new Set(labels)];
  const words = distinctNames([...distinctLabels, ...net.places], identifiers());
  const eventOf = new Map(distinctLabels.map((label, index) => [label, words[index]]));
  const instances = new Map<string, number>();
  const transitions = labels.map((label) => {
    const instance = instances.get(label) ?? 0;
    instances.set(label, instance + 1);
    return `${eventOf.get(label)}${instance > 0 ? `/${instance}` : ''}`;
  });
  const names = [...words.slice(distinctLabels.length), ...transitions];

  const successors = names.map((): string[] => []);
  const isTarget = new Set<number>();
  for (const { source, target, weight } of netArcs(net)) {
    successors[source].push(weight === 1n ? names[target] : `${names[target]}(${weight})`);
    isTarget.add(target);
  }
  return {
    events: [...eventOf.values()],
    lines: [
      names.flatMap((name, node) =>
        successors[node].length === 0 && isTarget.has(node) ? [] : [name, ...successors[node]].join(' '),
      ),
    ],
    marking: net.initialMarking.flatMap((tokens, place) =>
      tokens === 0n ? [] : tokens === 1n ? names[place] : `${names[place]}=${tokens}`,
    ),
    warnings: renamings(format, nodeNames(net), names),
  };
}

function stateGraph(lts: Lts, format: string): Graph {
  const wanted = [...lts.labels, ...lts.states];
  const names = distinctNames(wanted, identifiers());
  const events = names.slice(0, lts.labels.length);
  const states = names.slice(lts.labels.length);
  const isolated = new Set(isolatedNodes(lts));
  const lines = [
    states.filter((_, state) => isolated.has(lts.states[state])),
    arcLines(lts, (source, label, target) => `${states[source]} ${events[label]} ${states[target]}`),
  ];
  return { events, lines, marking: [states[lts.initial]], warnings: renamings(format, wanted, names) };
}

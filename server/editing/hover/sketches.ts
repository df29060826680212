// While a text has errors there is no model. Hovers then speak of as much as can be read.
import { LtsBuilder } from '../../../engine/model/lts-builder.js';
import type { Lts } from '../../../engine/model/lts.js';
import type { Flow, Net } from '../../../engine/model/net.js';
import { textOf } from '../../../language/span.js';
import { isInitial, itemsOf } from '../structure/queries.js';
import type { Entity, Mention, Role, Structure, Unit } from '../structure/structure.js';

/** The whole arcs. If no state is marked, `initial` is -1. */
export function sketchLts({ text, file }: Structure): Lts {
  const builder = new LtsBuilder();
  const states = [...file.entities.state.values()];
  const numberOf = numbering(states);
  for (const { name } of states) builder.addState(name);
  for (const { mentions } of itemsOf(file, 'arcs')) {
    if (mentions.length === 3) builder.addArc(numberOf(mentions[0]), mentions[1].entity.name, numberOf(mentions[2]));
  }
  return builder.build(states.findIndex((state) => isInitial(text, state)));
}

export function sketchNet(text: string, unit: Unit): Net {
  const places = [...unit.entities.place.values()];
  const transitions = [...unit.entities.transition.values()];
  const numberOf = numbering(places);
  const sum = (mentions: readonly Mention[], role: Role): Flow[] => {
    const weights = new Map<number, bigint>();
    for (const term of mentions.filter((mention) => mention.role === role)) {
      const weight = term.weight ? BigInt(textOf(text, term.weight)) : 1n;
      if (weight > 0n) weights.set(numberOf(term), (weights.get(numberOf(term)) ?? 0n) + weight);
    }
    return Array.from(weights, ([place, weight]) => ({ place, weight }));
  };
  const terms = transitions.map(({ mentions }) => mentions.flatMap(({ item }) => item.mentions));
  const initialMarking = places.map(() => 0n);
  for (const { place, weight } of sum(itemsOf(unit, 'initial_marking').at(0)?.mentions ?? [], 'marking')) {
    initialMarking[place] = weight;
  }
  return {
    kind: 'net',
    places: places.map(({ name }) => name),
    transitions: transitions.map(({ name }) => name),
    inputs: terms.map((mentions) => sum(mentions, 'input')),
    outputs: terms.map((mentions) => sum(mentions, 'output')),
    initialMarking,
  };
}

function numbering(entities: readonly Entity[]): (mention: Mention) => number {
  const numbers = new Map(entities.map((entity, index) => [entity, index]));
  return ({ entity }) => numbers.get(entity) ?? -1;
}

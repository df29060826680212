import { LtsBuilder } from '../model/lts-builder.js';
import type { Lts } from '../model/lts.js';
import { isAptName } from '../model/names.js';
import { nullSpace } from '../solver/null-space.js';
import { addTo, type Vector } from '../solver/vector.js';
import type { Budget } from '../support/budget.js';
import { InputError } from '../support/errors.js';

type Word = readonly string[];

/** One word a line, in which each character is a label. Labels with longer names are divided by commas or spaces. */
export function parseWordList(text: string, listName: string): Word[] {
  return text.split(/\r\n?|\n/).map((untrimmed, index) => {
    const line = untrimmed.trim();
    const word = /[\s,]/.test(line) ? line.split(/[\s,]+/).filter(Boolean) : [...line.replace(/^:/, '')];
    const wrong = word.find((label) => !isAptName(label));
    if (wrong === undefined) return word;
    throw new InputError(
      `In line ${index + 1} of <${listName}>, "${wrong}" cannot be a label. Write a word as abc or as a,b,c.`,
    );
  });
}

/**
 * The paths of all words from one initial state. Two prefixes lead to the same state if they must in every Petri net
 * in which the invariants have no effect: if their Parikh vectors differ by a rational combination of those.
 */
export function ltsFromWords(words: readonly Word[], invariants: readonly Word[], budget: Budget): Lts {
  const effects = labelEffects([...new Set([...words, ...invariants].flat())], invariants, budget);
  const builder = new LtsBuilder();
  const states = new Map([['', builder.addState()]]);
  const arcs = new Set<string>();
  for (const word of words) {
    const position = new Map<number, bigint>();
    let state = 0;
    for (const label of word) {
      for (const [axis, amount] of effects.get(label) ?? []) addTo(position, axis, amount);
      budget.spend(1 + position.size);
      const key = [...position].sort(([one], [other]) => one - other).join(' ');
      let target = states.get(key);
      if (target === undefined) states.set(key, (target = builder.addState()));
      budget.require('maxStates', states.size);
      if (!arcs.has(`${state} ${label}`)) builder.addArc(state, label, target);
      arcs.add(`${state} ${label}`);
      state = target;
    }
  }
  return builder.build();
}

/** What each label does along each axis of a basis of all effects that leave the invariants without any. */
function labelEffects(labels: readonly string[], invariants: readonly Word[], budget: Budget): Map<string, Vector> {
  const numbers = new Map(labels.map((label, number) => [label, number]));
  const rows = invariants.map((word) => {
    const row = new Map<number, bigint>();
    for (const label of word) addTo(row, numbers.get(label) ?? 0, 1n);
    return row;
  });
  const effects = labels.map(() => new Map<number, bigint>());
  nullSpace(labels.length, rows, budget).forEach((vector, axis) => {
    for (const [label, amount] of vector) effects[label].set(axis, amount);
  });
  return new Map(labels.map((label, number) => [label, effects[number]]));
}

import fc from 'fast-check';
import { LtsBuilder } from '../../engine/model/lts-builder.js';
import { range } from '../../engine/support/iterables.js';

/** An LTS from `[source, label, target]` triples over numbered states. Repeated arcs are dropped. */
export function ltsOfArcs(stateCount, arcs, initial = 0) {
  const builder = new LtsBuilder();
  for (let state = 0; state < stateCount; state++) builder.addState();
  for (const arc of new Map(arcs.map((arc) => [arc.join(), arc])).values()) builder.addArc(...arc);
  return builder.build(initial);
}

export function arcsOf({ labels, source, label, target }) {
  return Array.from(source, (state, arc) => [state, labels[label[arc]], target[arc]]);
}

/** Small systems of every kind: nondeterministic, with loops and with unreachable states. */
export function anyLts({ states = 5, labels = 'ab', arcs = 9 } = {}) {
  return fc.tuple(fc.integer({ min: 1, max: states }), fc.boolean()).chain(([count, deterministic]) => {
    const state = fc.nat(count - 1);
    const arc = fc.tuple(state, fc.constantFrom(...labels), state);
    const selector = ([source, label, target]) => [source, label, deterministic || target].join();
    return fc.uniqueArray(arc, { maxLength: arcs, size: 'max', selector }).map((list) => ltsOfArcs(count, list));
  });
}

/** The same system with its states and arcs in another order. */
export function shuffled(lts) {
  const permutation = (items) => fc.shuffledSubarray(items, { minLength: items.length });
  return fc.tuple(permutation(range(lts.states.length)), permutation(arcsOf(lts))).map(([image, arcs]) =>
    ltsOfArcs(
      image.length,
      arcs.map(([source, label, target]) => [image[source], label, image[target]]),
      image[lts.initial],
    ),
  );
}

export function successors(lts, states, label) {
  const arcs = arcsOf(lts).filter((arc) => states.includes(arc[0]) && arc[1] === label);
  return [...new Set(arcs.map((arc) => arc[2]))].sort();
}

/** The states to which a word leads. */
export function statesAfter(lts, word, start = lts.initial) {
  return [...word].reduce((states, label) => successors(lts, states, label), [start]);
}

export function permutations(count) {
  if (count === 0) return [[]];
  return permutations(count - 1).flatMap((rest) => range(count).map((place) => rest.toSpliced(place, 0, count - 1)));
}

/** The minimal Parikh vectors among those of all cycles that repeat no state. */
export function smallVectorsByDefinition(lts) {
  const vectors = new Map();
  const arcs = arcsOf(lts);
  const extend = (states, word) => {
    for (const [source, label, target] of arcs) {
      if (source !== states.at(-1)) continue;
      const longer = [...word, label];
      if (target === states[0]) {
        const vector = lts.labels.map((counted) => longer.filter((letter) => letter === counted).length);
        vectors.set(String(vector), vector);
      } else if (target > states[0] && !states.includes(target)) extend([...states, target], longer);
    }
  };
  for (const state of lts.states.keys()) extend([state], []);
  const all = [...vectors.values()];
  return all.filter(
    (vector) => !all.some((other) => other !== vector && other.every((count, label) => count <= vector[label])),
  );
}

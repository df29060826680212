import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lts } from '../../test/support/models.js';
import { forAll } from '../../test/support/nets.js';
import {
  anyLts,
  arcsOf,
  ltsOfArcs,
  permutations,
  shuffled,
  statesAfter,
  successors,
} from '../../test/support/random-lts.js';
import { ltsOfWord } from '../model/lts-builder.js';
import { Budget } from '../support/budget.js';
import { range } from '../support/iterables.js';
import { LimitExceeded } from '../support/limits.js';
import { bisimilarityClasses } from './bisimilarity.js';
import { nonBisimilarPath } from './bisimulation.js';
import { isomorphism, unlabelledIsomorphism } from './isomorphism.js';
import { distinguishingWord } from './language.js';

const budget = new Budget();
const LABELS = ['a', 'b'];

/** The same system, with one arc led elsewhere. */
const rewired = (system) =>
  fc.tuple(fc.nat(), fc.nat(system.states.length - 1)).map(([pick, target]) => {
    const arcs = arcsOf(system).map((arc, index, all) => (index === pick % all.length ? arc.with(2, target) : arc));
    return ltsOfArcs(system.states.length, arcs, system.initial);
  });

/** Pairs that are equal, nearly equal or unrelated. */
const pairs = anyLts().chain((first) =>
  fc.tuple(fc.constant(first), fc.oneof(shuffled(first), shuffled(first).chain(rewired), rewired(first), anyLts())),
);

describe('language equivalence', () => {
  function shortestDifference(first, second) {
    const seen = new Set();
    const queue = [[[first.initial], [second.initial], 0]];
    for (const [left, right, length] of queue) {
      if ((left.length === 0) !== (right.length === 0)) return length;
      if (seen.has(`${left}|${right}`)) continue;
      seen.add(`${left}|${right}`);
      for (const label of LABELS)
        queue.push([successors(first, left, label), successors(second, right, label), length + 1]);
    }
    return undefined;
  }

  it('finds a shortest word that only the named system performs', () => {
    forAll(pairs, 2000, ([first, second]) => {
      const difference = distinguishingWord(first, second, budget);
      expect(difference?.word.length).toBe(shortestDifference(first, second));
      if (!difference) return;
      const performs = [first, second].map((system) => statesAfter(system, difference.word).length > 0);
      expect(performs).toEqual([difference.onlyIn === 'first', difference.onlyIn === 'second']);
    });
  });

  it('stops at the limit when there are exponentially many subsets, unless the systems are bisimilar', () => {
    const steps = range(20).flatMap((step) => LABELS.map((label) => [step + 1, label, step + 2]));
    const guessing = ltsOfArcs(22, [[0, 'a', 0], [0, 'b', 0], [0, 'a', 1], ...steps]);
    const limited = new Budget({ limits: { maxStates: 1000 } });
    expect(() => distinguishingWord(guessing, lts('s a s, s b s'), limited)).toThrow(LimitExceeded);
    expect(distinguishingWord(guessing, guessing, limited)).toBeUndefined();
  });
});

describe('bisimulation', () => {
  /** The greatest relation that meets the definition. */
  function bisimilarity(first, second) {
    const related = first.states.map(() => second.states.map(() => true));
    const matches = (one, other) =>
      LABELS.every((label) => {
        const [left, right] = [successors(first, [one], label), successors(second, [other], label)];
        return (
          left.every((x) => right.some((y) => related[x][y])) && right.every((y) => left.some((x) => related[x][y]))
        );
      });
    for (let before; before !== String(related);) {
      before = String(related);
      related.forEach((row, one) => row.forEach((holds, other) => (row[other] = holds && matches(one, other))));
    }
    return related;
  }

  it('puts exactly the bisimilar states into one class', () => {
    forAll(anyLts({ states: 9, arcs: 16 }), 1000, (system) => {
      const blockOf = [...bisimilarityClasses(system, budget).blockOf];
      expect(blockOf.map((one) => blockOf.map((other) => one === other))).toEqual(bisimilarity(system, system));
    });
  });

  it('shows moves that no answer matches, down to a label that only the mover has', () => {
    forAll(pairs, 2000, (systems) => {
      const related = bisimilarity(...systems);
      const path = nonBisimilarPath(...systems, budget);
      expect(path === undefined).toBe(related[systems[0].initial][systems[1].initial]);
      const numbered = path?.pairs.map((pair) => pair.map((name, side) => systems[side].states.indexOf(name))) ?? [];
      if (path) expect(numbered[0]).toEqual(systems.map(({ initial }) => initial));
      numbered.forEach((pair, round) => {
        const targets = pair.map((state, side) => successors(systems[side], [state], path.word[round]));
        const mover = path.movers[round] === 'first' ? 0 : 1;
        const next = numbered[round + 1];
        if (!next) return expect(targets.map((all) => all.length > 0)).toEqual([mover === 0, mover === 1]);
        next.forEach((state, side) => expect(targets[side]).toContain(state));
        const answers = targets[1 - mover].map((answer) => next.with(1 - mover, answer));
        expect(answers.filter(([one, other]) => related[one][other])).toEqual([]);
      });
    });
  });

  it('gives no path for bisimilar systems, as APT may', () => {
    const system = lts('x a y, x a z, y a u, z a v, v a w');
    expect(nonBisimilarPath(system, system, budget)).toBeUndefined();
  });

  it('tells an early choice from a late one, though the languages agree', () => {
    const [early, late] = [lts('p a q, p a r, q b s, r c s'), lts('x a y, y b z, y c z')];
    expect(distinguishingWord(early, late, budget)).toBeUndefined();
    expect(nonBisimilarPath(early, late, budget).pairs).toHaveLength(2);
  });
});

describe('isomorphism', () => {
  const arcTexts = (system, image, withLabels) =>
    String(
      arcsOf(system)
        .map(([source, label, target]) => `${image[source]} ${withLabels && label} ${image[target]}`)
        .sort(),
    );

  const isIsomorphism = (first, second, image, withLabels) =>
    new Set(image).size === second.states.length &&
    image[first.initial] === second.initial &&
    arcTexts(first, image, withLabels) === arcTexts(second, range(second.states.length), withLabels);

  function checkAgainstAllBijections([first, second], withLabels) {
    const matching = (withLabels ? isomorphism : unlabelledIsomorphism)(first, second, budget);
    const images = matching.image ? [matching.image] : permutations(first.states.length);
    expect(images.some((image) => isIsomorphism(first, second, image, withLabels))).toBe('image' in matching);

    const { kind, word, words, onlyIn, states } = matching.reason ?? {};
    const expected = [onlyIn === 'first', onlyIn === 'second'];
    const meets = (system) => String(statesAfter(system, words[0])) === String(statesAfter(system, words[1]));
    if (kind === 'word')
      expect([first, second].map((system) => statesAfter(system, word).length > 0)).toEqual(expected);
    if (kind === 'meeting') expect([first, second].map(meets)).toEqual(expected);
    if (kind === 'class') expect(states[0].length).not.toBe(states[1].length);
  }

  it.each([true, false])('agrees with trying all bijections (labels: %s)', (withLabels) => {
    forAll(pairs, 1500, (pair) => checkAgainstAllBijections(pair, withLabels));
  });

  /** An isolated initial state, and states that each have one arc of each label in and out, so that all look alike. */
  const regular = (size) =>
    fc
      .tuple(...LABELS.map(() => fc.shuffledSubarray(range(size), { minLength: size })))
      .map((images) => images.flatMap((image, label) => image.map((target, source) => [source, LABELS[label], target])))
      .map((arcs) => ltsOfArcs(size + 1, arcs, size));

  it.each([true, false])('backtracks where all states look alike (labels: %s)', (withLabels) => {
    forAll(fc.tuple(regular(4), regular(4)), 200, (pair) => checkAgainstAllBijections(pair, withLabels));
    const copies = regular(12).chain((first) => fc.tuple(fc.constant(first), shuffled(first)));
    forAll(copies, 200, ([first, second]) => {
      const { image } = (withLabels ? isomorphism : unlabelledIsomorphism)(first, second, budget);
      expect(isIsomorphism(first, second, image, withLabels)).toBe(true);
    });
  });

  /** Two graphs on 4 x 4 states that are strongly regular with the same parameters: refinement needs two choices. */
  const onTorus = (steps, base) =>
    range(16).flatMap((state) =>
      steps.map(([x, y]) => [base + state, 'a', base + ((state + x) % 4) + 4 * (((state >> 2) + y) % 4)]),
    );
  const rook = (base) =>
    onTorus(
      [1, 2, 3].flatMap((step) => [
        [step, 0],
        [0, step],
      ]),
      base,
    );
  const shrikhande = (base) =>
    onTorus(
      [1, 3].flatMap((step) => [
        [step, 0],
        [0, step],
        [step, step],
      ]),
      base,
    );

  it('takes back a choice that fails only after a later one', () => {
    const mixed = ltsOfArcs(33, [...rook(1), ...shrikhande(17)]);
    const swapped = ltsOfArcs(33, [...shrikhande(1), ...rook(17)]);
    expect(isIsomorphism(mixed, swapped, isomorphism(mixed, swapped, budget).image, true)).toBe(true);
    expect(isomorphism(mixed, ltsOfArcs(33, [...rook(1), ...rook(17)]), budget).reason.kind).toBe('search');
  });

  it('does not try every order of equal parts', () => {
    const rings = (sizes) => {
      let start = 1;
      const arcs = sizes.flatMap((size) => {
        const base = (start += size) - size;
        return range(size).map((step) => [base + step, 'a', base + ((step + 1) % size)]);
      });
      return ltsOfArcs(start, arcs);
    };
    const triangles = Array(40).fill(3);
    const limited = new Budget({ limits: { maxCandidates: 1000 } });
    expect(isomorphism(rings([...triangles, 6]), rings([...triangles, 3, 3]), limited).reason.kind).toBe('search');
  });

  it('is right where APT is not', () => {
    expect(isomorphism(lts('x a x, y b x'), lts('x a x, y b x'), budget)).toHaveProperty('image');
    expect(isomorphism(lts('x a y, x a x, y c y'), lts('x a y, x a x, y a y'), budget)).toHaveProperty('reason');
  });

  it('counts parallel arcs when it ignores labels', () => {
    const matching = unlabelledIsomorphism(lts('x a y, x b y, y a x'), lts('x a y, y a x, y b x'), budget);
    expect(matching).toHaveProperty('reason');
  });
});

it('compares long and wide systems without recursion or quadratic work', () => {
  const size = 50_000;
  const path = ltsOfWord(Array(size).fill('a'), 'path');
  const fan = ltsOfArcs(size + 1, [...arcsOf(path), ...range(size).map((state) => [0, 'a', state + 1])]);
  const star = (initial) =>
    ltsOfArcs(
      size,
      range(size).map((state) => [initial, 'a', state]),
      initial,
    );
  expect(distinguishingWord(path, lts('s a s'), budget).word).toHaveLength(size + 1);
  expect(nonBisimilarPath(fan, fan, budget)).toBeUndefined();
  expect(nonBisimilarPath(fan, path, budget)).toBeDefined();
  expect(isomorphism(fan, fan, budget).image[size]).toBe(size);
  expect(isomorphism(star(0), star(7), budget).image[0]).toBe(7);
});

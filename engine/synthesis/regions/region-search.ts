import { COST, UNIT, type Contradiction, type Vertex } from '../../solver/simplex.js';
import type { Demand, Proof, SeparationProblem } from '../../spec/certificate.js';
import { conditionOf } from './classes.js';
import { regionAt, variableOf, type Inequality } from './inequalities.js';
import { positiveWeight, type RegionSystem, type Split } from './region-system.js';
import type { Region } from './region.js';

/** Vertices at which the search for smaller weights looks, once it knows that there is a place. */
const POLISHING_STEPS = 24;
/** Each step scans all states, so a large LTS gets fewer. */
const POLISHING_STATES = 50_000;

/** A place of the class that solves the problem, or the proof that there is none. */
export function separate(system: RegionSystem, problem: SeparationProblem): Region | Proof {
  if (problem.kind === 'event') return findRegion(system, [{ ...problem, kind: 'disabled' }], false);
  const oneWay = { ...problem, kind: 'fewer' } as const;
  const otherWay = { ...oneWay, state: problem.other, other: problem.state };
  const one = findRegion(system, [oneWay], false);
  if (isRegion(one)) return one;
  const other = findRegion(system, [otherWay], false);
  if (isRegion(other)) return other;
  return {
    kind: 'cases',
    cases: [
      { assumption: oneWay, proof: one },
      { assumption: otherWay, proof: other },
    ],
  };
}

export function isRegion<Refuted extends object>(outcome: Region | Refuted): outcome is Region {
  return 'take' in outcome;
}

/** A place that meets all the goals. `polish` spends some time on making its weights small. */
export function findRegion(system: RegionSystem, goals: readonly Demand[], polish = true): Region | Proof {
  const premises = goals.map((goal) => system.inequalities.of(goal));
  const found = decide(system, premises);
  if ('kind' in found) return found;
  return polish && found.vertex.denominator > 1n ? cheaperPlace(system, premises, found) : found.place;
}

/** A place, and the vertex of which it is a multiple. */
interface Found {
  readonly place: Region;
  readonly vertex: Vertex<Inequality>;
}

/** A proof, and the premises that it rests on. */
interface Refutation {
  readonly proof: Proof;
  readonly restsOn: Set<Demand>;
}

/** Depth-first search over the splits. A case whose refutation does not use its assumption refutes the other too. */
function decide(system: RegionSystem, goals: readonly Inequality[]): Found | Proof {
  const premises = [...goals];
  const open: { vertex: Vertex<Inequality>; split: Split; first?: Refutation }[] = [];
  for (let vertex = system.origin, cases = 1; ; cases++) {
    system.budget.require('maxCandidates', cases);
    const relaxation = system.relax(vertex, premises);
    if (relaxation.kind === 'open') {
      vertex = relaxation.vertex;
      const place = relaxation.split ? undefined : system.placeAt(vertex);
      const split = place ? undefined : (relaxation.split ?? system.integerSplit(vertex));
      if (!split) return { place: place ?? regionAt(vertex), vertex };
      open.push({ vertex, split });
      premises.push(system.inequalities.of(split[0]));
      continue;
    }
    let refutation = refutationOf(relaxation.contradiction, premises);
    for (let top = open.at(-1); ; open.pop(), top = open.at(-1)) {
      if (!top) return refutation.proof;
      premises.pop();
      const { split, first } = top;
      if (!refutation.restsOn.has(split[first ? 1 : 0])) continue;
      if (!first) {
        top.first = refutation;
        vertex = top.vertex;
        premises.push(system.inequalities.of(split[1]));
        break;
      }
      refutation = {
        proof: {
          kind: 'cases',
          cases: [
            { assumption: split[0], proof: first.proof },
            { assumption: split[1], proof: refutation.proof },
          ],
        },
        restsOn: new Set(
          premises
            .map(({ demand }) => demand)
            .filter((demand) => first.restsOn.has(demand) || refutation.restsOn.has(demand)),
        ),
      };
    }
  }
}

function refutationOf(contradiction: Contradiction<Inequality>, premises: readonly Inequality[]): Refutation {
  const lines = contradiction.map(({ constraint, factor }) => ({ demand: constraint.demand, factor }));
  const restsOn = new Set(lines.map(({ demand }) => demand));
  for (const condition of lines.flatMap(({ demand }) => conditionOf(demand) ?? [])) {
    const ground = premises.find(({ demand }) => {
      const weight = positiveWeight(demand);
      return weight !== undefined && variableOf(weight) === variableOf(condition);
    });
    if (ground) restsOn.add(ground.demand);
  }
  const excess = contradiction.reduce(
    (sum, { constraint, factor }) => sum - factor * (constraint.terms.get(UNIT) ?? 0n),
    0n,
  );
  return { proof: { kind: 'sum', lines, excess }, restsOn };
}

/** A rational solution times its denominator may be far from the least integer one. Branch and bound, briefly. */
function cheaperPlace(system: RegionSystem, goals: readonly Inequality[], found: Found): Region {
  let { place, vertex: best } = found;
  const steps = Math.min(POLISHING_STEPS, POLISHING_STATES / system.tree.order.length - 1);
  const pending = [{ vertex: system.origin, premises: goals }];
  for (let step = 0, node = pending.shift(); node && step < steps; step++, node = pending.shift()) {
    const relaxation = system.relax(node.vertex, node.premises);
    if (relaxation.kind !== 'open') continue;
    const { vertex } = relaxation;
    if (vertex.numerator(COST) >= best.numerator(COST) * vertex.denominator) continue;
    const cheaper = !relaxation.split && vertex.numerator(COST) < best.numerator(COST) && system.placeAt(vertex);
    if (cheaper) [place, best] = [cheaper, vertex];
    for (const assumption of relaxation.split ?? system.integerSplit(vertex) ?? []) {
      pending.push({ vertex, premises: [...node.premises, system.inequalities.of(assumption)] });
    }
  }
  return place;
}

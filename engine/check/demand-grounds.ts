import { arcFrom, arcsByLabel } from '../model/arc-index.js';
import { locationOf, type Lts } from '../model/lts.js';
import type { Assumption, Demand, SeparationProblem, Weight } from '../spec/certificate.js';
import type { SynthesisOptions } from '../spec/options.js';

export interface Grounds {
  readonly lts: Lts;
  readonly options: SynthesisOptions;
  readonly problem: SeparationProblem;
  /** The cases that enclose the line. */
  readonly assumed: readonly Assumption[];
}

/** Whether every place of the class that solves the problem, in the cases assumed, must meet the demand. */
export function isJustified(demand: Demand, grounds: Grounds): boolean {
  const { lts, options, problem, assumed } = grounds;
  const enables = (state: number, label: number): boolean => arcFrom(lts, state, label) >= 0;
  switch (demand.kind) {
    case 'disabled':
      return (
        problem.kind === 'event' &&
        problem.state === demand.state &&
        problem.label === demand.label &&
        !enables(demand.state, demand.label)
      );
    case 'enabled':
      return enables(demand.state, demand.label);
    case 'bothEnabled':
      return (
        !!options.binaryConflictFree &&
        demand.label !== demand.other &&
        [demand.label, demand.other].every((label) => enables(demand.state, label))
      );
    case 'tokens':
    case 'natural':
    case 'cycle':
      return true;
    case 'bound':
      return options.bound !== undefined;
    case 'plain':
      return !!options.plain;
    case 'connected':
      return !!options.giverAndTaker;
    case 'excluded':
      return isPositive(demand.rival, grounds) && excludeEachOther(demand, lts, options);
    case 'sameTake':
      if (demand.rule === 'equalConflict')
        return !!options.equalConflict && mustShareInputs(lts, demand.label, demand.other);
      return !!options.homogeneous && isPositive({ side: 'take', label: demand.other }, grounds);
    case 'givesBack':
      return (
        !!options.conflictFree &&
        demand.label !== demand.other &&
        isPositive({ side: 'take', label: demand.other }, grounds)
      );
    default:
      return assumed.some((assumption) => sameDemand(assumption, demand));
  }
}

export function sameDemand(one: Demand, other: Demand): boolean {
  if (one.kind !== other.kind) return false;
  const [fields, others] = [Object.entries(one), new Map<string, unknown>(Object.entries(other))];
  const spelled = (value: unknown): unknown => (typeof value === 'object' ? JSON.stringify(value) : value);
  return fields.length === others.size && fields.every(([key, value]) => spelled(value) === spelled(others.get(key)));
}

function isPositive({ side, label }: Weight, { problem, assumed }: Grounds): boolean {
  if (problem.kind === 'event' && side === 'take' && label === problem.label) return true;
  return assumed.some(
    (assumption) =>
      assumption.kind === 'weightCase' &&
      assumption.weight.side === side &&
      assumption.weight.label === label &&
      assumption.relation === '≥' &&
      assumption.value >= 1n,
  );
}

function excludeEachOther(
  { rule, weight, rival }: Demand & { kind: 'excluded' },
  lts: Lts,
  options: SynthesisOptions,
): boolean {
  if (rule !== 'location' && !options[rule]) return false;
  const [one, other] = [weight.label, rival.label];
  if (rule === 'pure') return one === other && weight.side !== rival.side;
  const side = rule === 'mergeFree' ? 'give' : 'take';
  if (one === other || weight.side !== side || rival.side !== side) return false;
  switch (rule) {
    case 'location': {
      const [here, there] = [locationOf(lts, one), locationOf(lts, other)];
      return here !== undefined && there !== undefined && here !== there;
    }
    case 'behaviourallyConflictFree':
      return enablingStates(lts, one).some((state) => arcFrom(lts, state, other) >= 0);
    case 'equalConflict':
      // Labels that are enabled alike and never disable each other have no effect, and can each have a copy of a place.
      return !mustShareInputs(lts, one, other);
    default:
      return true;
  }
}

/** In an equal-conflict net: both are enabled in the same states as a label that somewhere disables them. */
function mustShareInputs(lts: Lts, one: number, other: number): boolean {
  const states = enablingStates(lts, one).join();
  const isAlike = (label: number): boolean => enablingStates(lts, label).join() === states;
  const disablesThem = (label: number): boolean =>
    arcsByLabel(lts)
      .of(label)
      .some((arc) => arcFrom(lts, lts.target[arc], one) < 0);
  return isAlike(other) && lts.labels.some((_, label) => isAlike(label) && disablesThem(label));
}

function enablingStates(lts: Lts, label: number): Int32Array {
  return arcsByLabel(lts)
    .of(label)
    .map((arc) => lts.source[arc])
    .sort();
}

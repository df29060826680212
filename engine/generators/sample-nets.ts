import type { Net } from '../model/net.js';
import { Budget } from '../support/budget.js';
import { plainNet, repeated, type MarkedPlace, type PlainTransition } from './plain-net.js';

/** Independent bits, each of which is set and unset in turn. There are 2^n reachable markings. */
export function bitNet(bits: number, budget = new Budget()): Net {
  const transitions = repeated(bits, budget, (bit) => [set(bit), unset(bit)]);
  return plainNet(`${bits}-bit net`, bitPlaces(bits, budget), transitions, budget);
}

/** A shift register: unsetting a bit sets the next one. There are 2^n reachable markings. */
export function connectedBitNet(bits: number, budget = new Budget()): Net {
  const shifts = repeated(bits - 1, budget, (bit): PlainTransition[] => [
    [`unset${bit}_set${bit + 1}`, [on(bit), off(bit + 1)], [off(bit), on(bit + 1)]],
  ]);
  return plainNet(`Connected ${bits}-bit net`, bitPlaces(bits, budget), [set(0), ...shifts, unset(bits - 1)], budget);
}

const off = (bit: number): string => `bit${bit}_state0`;
const on = (bit: number): string => `bit${bit}_state1`;
const set = (bit: number): PlainTransition => [`set${bit}`, [off(bit)], [on(bit)]];
const unset = (bit: number): PlainTransition => [`unset${bit}`, [on(bit)], [off(bit)]];

function bitPlaces(bits: number, budget: Budget): MarkedPlace[] {
  return repeated(bits, budget, (bit): MarkedPlace[] => [
    [off(bit), 1n],
    [on(bit), 0n],
  ]);
}

/** A ring of places and transitions, with all tokens on its first place. */
export function cycleNet(size: number, tokens = 1n, budget = new Budget()): Net {
  return plainNet(
    `Cycle of size ${size} with ${tokens} tokens`,
    repeated(size, budget, (index) => [[`p${index}`, index === 0 ? tokens : 0n]]),
    repeated(size, budget, (index) => [[`t${index}`, [`p${index}`], [`p${(index + 1) % size}`]]]),
    budget,
  );
}

type Fork = 'own' | 'neighbour';

/** A philosopher leaves a phase by an action that takes or returns forks, and so enters the next phase. */
interface Phase {
  readonly name: string;
  readonly action: string;
  readonly takes?: readonly Fork[];
  readonly returns?: readonly Fork[];
}

const TAKE_TOGETHER: Phase[] = [{ name: 'thinking', action: 'take', takes: ['own', 'neighbour'] }];
const TAKE_IN_TURN: Phase[] = [
  { name: 'thinking', action: 'take1st', takes: ['own'] },
  { name: 'waiting', action: 'take2nd', takes: ['neighbour'] },
];
const RETURN_TOGETHER: Phase[] = [{ name: 'eating', action: 'put', returns: ['own', 'neighbour'] }];
const RETURN_IN_TURN: Phase[] = [
  { name: 'eating', action: 'put1st', returns: ['neighbour'] },
  { name: 'cleaning', action: 'put2nd', returns: ['own'] },
];

const PHASES = {
  bistate: [...TAKE_TOGETHER, ...RETURN_TOGETHER],
  tristate: [...TAKE_IN_TURN, ...RETURN_TOGETHER],
  quadstate: [...TAKE_IN_TURN, ...RETURN_IN_TURN],
};

export type PhilosopherKind = keyof typeof PHASES;

/** At least two dining philosophers round a table, with a fork between each two. */
export function philosophersNet(kind: PhilosopherKind, seats: number, budget = new Budget()): Net {
  const phases = PHASES[kind];
  const places = repeated(seats, budget, (seat): MarkedPlace[] => [
    [`fork${seat}`, 1n],
    ...phases.map(({ name }, index): MarkedPlace => [`${name}${seat}`, index === 0 ? 1n : 0n]),
  ]);
  const transitions = repeated(seats, budget, (seat) => {
    const forkPlace = (fork: Fork): string => `fork${fork === 'own' ? seat : (seat + 1) % seats}`;
    return phases.map(({ name, action, takes = [], returns = [] }, index): PlainTransition => [
      `${action}${seat}`,
      [`${name}${seat}`, ...takes.map(forkPlace)],
      [`${phases[(index + 1) % phases.length].name}${seat}`, ...returns.map(forkPlace)],
    ]);
  });
  return plainNet(`${seats}-philosophers net`, places, transitions, budget);
}

/** The same net with every flow turned round. */
export function inverseNet(net: Net): Net {
  return { ...net, name: `Inverse of ${net.name || 'a net'}`, inputs: net.outputs, outputs: net.inputs };
}

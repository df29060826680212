import type { Net } from '../model/net.js';
import { range } from '../support/iterables.js';
import { plainNet, type PlainTransition } from './plain-net.js';

/** Independent bits, each of which is set and unset in turn. There are 2^n reachable markings. */
export function bitNet(bits: number): Net {
  const transitions = range(bits).flatMap((bit) => [set(bit), unset(bit)]);
  return plainNet(`${bits}-bit net`, bitPlaces(bits), transitions);
}

/** A shift register: unsetting a bit sets the next one. There are 2^n reachable markings. */
export function connectedBitNet(bits: number): Net {
  const shifts = range(bits - 1).map((bit): PlainTransition => {
    return [`unset${bit}_set${bit + 1}`, [on(bit), off(bit + 1)], [off(bit), on(bit + 1)]];
  });
  return plainNet(`Connected ${bits}-bit net`, bitPlaces(bits), [set(0), ...shifts, unset(bits - 1)]);
}

const off = (bit: number): string => `bit${bit}_state0`;
const on = (bit: number): string => `bit${bit}_state1`;
const set = (bit: number): PlainTransition => [`set${bit}`, [off(bit)], [on(bit)]];
const unset = (bit: number): PlainTransition => [`unset${bit}`, [on(bit)], [off(bit)]];

function bitPlaces(bits: number): [string, bigint][] {
  return range(bits).flatMap((bit): [string, bigint][] => [
    [off(bit), 1n],
    [on(bit), 0n],
  ]);
}

/** A ring of places and transitions, with all tokens on its first place. */
export function cycleNet(size: number, tokens = 1n): Net {
  return plainNet(
    `Cycle of size ${size} with ${tokens} tokens`,
    range(size).map((index) => [`p${index}`, index === 0 ? tokens : 0n]),
    range(size).map((index) => [`t${index}`, [`p${index}`], [`p${(index + 1) % size}`]]),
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
export function philosophersNet(kind: PhilosopherKind, seats: number): Net {
  const phases = PHASES[kind];
  const places = range(seats).flatMap((seat): [string, bigint][] => [
    [`fork${seat}`, 1n],
    ...phases.map(({ name }, index): [string, bigint] => [`${name}${seat}`, index === 0 ? 1n : 0n]),
  ]);
  const transitions = range(seats).flatMap((seat) => {
    const forkPlace = (fork: Fork): string => `fork${fork === 'own' ? seat : (seat + 1) % seats}`;
    return phases.map(({ name, action, takes = [], returns = [] }, index): PlainTransition => [
      `${action}${seat}`,
      [`${name}${seat}`, ...takes.map(forkPlace)],
      [`${phases[(index + 1) % phases.length].name}${seat}`, ...returns.map(forkPlace)],
    ]);
  });
  return plainNet(`${seats}-philosophers net`, places, transitions);
}

/** The same net with every flow turned round. */
export function inverseNet(net: Net): Net {
  return { ...net, name: `Inverse of ${net.name || 'a net'}`, inputs: net.outputs, outputs: net.inputs };
}

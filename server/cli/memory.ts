import { createRequire } from 'node:module';
import { arcCount, type Lts } from '../../engine/model/lts.js';
import type { Net } from '../../engine/model/net.js';
import type { ReturnValue } from '../modules/run-module.js';
import { OutOfMemory } from './failure.js';

/** V8 counts this much for young objects in its limit, on top of `--max-old-space-size`. */
const YOUNG_BYTES = 48 * 2 ** 20;
const USABLE_SHARE = 0.85;
const LONG_TEXT = 1_000_000;
const CHARACTERS_PER_NODE = 100;
/** The arcs of an LTS lie in typed arrays outside the heap, while each flow of a net is an object. */
const HEAP_BYTES_PER_CHARACTER = { lts: 1, net: 20 };
const SIGN_OF_AN_LTS = /\.states|\.state\s+graph|^\s*des\b/i;

let v8: typeof import('node:v8') | undefined;

/** Readers report to no budget, so whether the model of a long text will fit is estimated before it is read. */
export function checkRoomFor(text: string): void {
  if (text.length < LONG_TEXT) return;
  checkMemory(text.length * HEAP_BYTES_PER_CHARACTER[SIGN_OF_AN_LTS.test(text) ? 'lts' : 'net']);
}

/** The same for printing: the text of a graph is far larger than the graph. */
export function checkRoomToPrint(answer: readonly ReturnValue[]): void {
  for (const { type, value } of answer) {
    const characters = type === 'lts' ? ltsLength(value) : type === 'net' ? netLength(value) : 0;
    if (characters >= LONG_TEXT) checkMemory(characters);
  }
}

/** The last state stands for all. */
function ltsLength(lts: Lts): number {
  const last = lts.states.length - 1;
  const stateLine = lts.states[last].length + JSON.stringify(lts.stateOptions?.get(last) ?? []).length;
  return lts.states.length * stateLine + arcCount(lts) * 3 * (lts.states[last].length + 1);
}

function netLength(net: Net): number {
  return (net.places.length + net.transitions.length) * CHARACTERS_PER_NODE;
}

/** Throws `OutOfMemory` if the heap is nearly full, or would be with this many more bytes. */
export function checkMemory(moreBytes = 0): void {
  // Loading this module takes as long as a small analysis.
  v8 ??= createRequire(__filename)('node:v8') as typeof import('node:v8');
  const heap = v8.getHeapStatistics();
  const allowed = heap.heap_size_limit - YOUNG_BYTES;
  if (heap.used_heap_size + moreBytes > USABLE_SHARE * allowed) throw new OutOfMemory(Math.round(allowed / 2 ** 20));
}

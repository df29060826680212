import type { Lts } from '../model/lts.js';
import { InputError } from '../support/errors.js';
import type { Addition, Extensions } from './extensions.js';

const HEADING = 'extend_lts state';

/** The text that lets a later run go on after this addition. It describes the search, so as to fit no other. */
export function stateText(lts: Lts, newStates: number, addition: Addition): string {
  return `${searchText(lts, newStates)}added: ${addition.join(' ')}\n`;
}

/** The last addition of the previous run, or nothing if the file is missing or empty. */
export function savedAddition(
  { path, text = '' }: { readonly path: string; readonly text: string | undefined },
  lts: Lts,
  newStates: number,
  extensions: Extensions,
): Addition | undefined {
  const refusal = (problem: string): InputError =>
    new InputError(`The state file "${path}" ${problem}. Name another file, or delete this one to start again.`);
  const saved = text.replace(/\r\n/g, '\n');
  if (saved.trim() === '') return undefined;
  if (!saved.startsWith(HEADING)) throw refusal('was not written by this program');
  const search = searchText(lts, newStates);
  if (!saved.startsWith(search)) throw refusal('belongs to another LTS or another number of new states');
  const [key, ...numbers] = saved.slice(search.length).trim().split(' ');
  const addition = numbers.map(Number);
  if (key !== 'added:' || !extensions.isAddition(addition)) throw refusal('is damaged');
  return addition;
}

function searchText({ states, labels, initial, source, label, target }: Lts, newStates: number): string {
  const arcs = Array.from(source, (state, arc) => `${states[state]} ${labels[label[arc]]} ${states[target[arc]]}`);
  const lines = [
    HEADING,
    `new states: ${newStates}`,
    `states: ${states.join(' ')}`,
    `initial: ${states[initial]}`,
    `labels: ${labels.join(' ')}`,
    `arcs: ${arcs.join(', ')}`,
  ];
  return `${lines.join('\n')}\n`;
}

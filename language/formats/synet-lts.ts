import { isolatedNodes } from '../../engine/lts/connectivity.js';
import { arcCount, type Lts } from '../../engine/model/lts.js';
import { isAptName } from '../../engine/model/names.js';
import { DEFAULT_LIMITS } from '../../engine/support/limits.js';
import { arcLines, joinLines, someOf, type Exported, type Imported } from './conversion.js';
import { losses } from './losses.js';
import { LtsDraft } from './lts-draft.js';
import { distinctNames, renamings } from './renaming.js';
import { Scanner } from './scanner.js';

const QUOTED_LABEL = /"[^"\r\n]+"/y;
const BARE_LABEL = /[^\s,()"]+/y;

export function isSynetLts(text: string): boolean {
  return /^\s*des\b/i.test(text);
}

/** Reads synet's input, which is the Aldebaran format: `des(initial, arcs, states)`, then `(0, a, 1)` for each arc. */
export function readSynetLts(text: string): Imported {
  const scanner = new Scanner(text, /\s+/y);
  const draft = new LtsDraft();
  scanner.expect(/des/iy, '"des"');
  const [initial, arcsAnnounced, statesAnnounced] = readTriple(scanner, () => scanner.natural('the number of arcs'));
  let arcs = 0n;
  for (; !scanner.atEnd(); arcs++) {
    const [source, label, target] = readTriple(scanner, () => readLabel(scanner));
    draft.addArc(String(source), label, String(target));
  }
  draft.state(String(initial));

  // For synet the header holds upper bounds. Only where it counts the arcs exactly is its count of states believed.
  const missing = statesAnnounced - BigInt(draft.stateCount);
  if (arcs === arcsAnnounced && missing > 0n && missing <= DEFAULT_LIMITS.maxStates) {
    for (let state = 0; draft.stateCount < statesAnnounced; state++) draft.state(String(state));
    draft.warnings.add(
      `The header counts ${statesAnnounced} states. The ${missing} on no arc were added as isolated states.`,
    );
  } else if (arcs !== arcsAnnounced || missing !== 0n) {
    draft.warnings.add(
      `The header announces ${arcsAnnounced} arcs and ${statesAnnounced} states; the file has ${arcs} and ${draft.stateCount}.`,
    );
  }
  return draft.finish(String(initial));
}

function readTriple<Middle>(scanner: Scanner, readMiddle: () => Middle): [bigint, Middle, bigint] {
  scanner.expect('(');
  const first = scanner.natural('a state');
  scanner.expect(',');
  const middle = readMiddle();
  scanner.expect(',');
  const last = scanner.natural('a state');
  scanner.expect(')');
  return [first, middle, last];
}

function readLabel(scanner: Scanner): string {
  return scanner.take(QUOTED_LABEL)?.slice(1, -1) ?? scanner.expect(BARE_LABEL, 'a label');
}

export function writeSynetLts(lts: Lts): Exported {
  const isNumbered = lts.states.every((name) => /^(0|[1-9]\d*)$/.test(name) && Number(name) < lts.states.length);
  const numberOf = (state: number): string | number => {
    if (isNumbered) return lts.states[state];
    return state === lts.initial ? 0 : state < lts.initial ? state + 1 : state;
  };
  const labels = distinctNames(lts.labels, isAptName);
  const header = `des(${numberOf(lts.initial)}, ${arcCount(lts)}, ${lts.states.length})`;
  const arcs = arcLines(lts, (source, label, target) => `(${numberOf(source)}, ${labels[label]}, ${numberOf(target)})`);

  const warnings = [...losses(lts, 'synet', {}), ...renamings('synet', lts.labels, labels)];
  if (!isNumbered) warnings.push('synet has no names for states: they are numbered in order, the initial one as 0.');
  const isolated = isolatedNodes(lts);
  if (isolated.length > 0)
    warnings.push(`States on no arc are only counted in the header, and APT does not see them: ${someOf(isolated)}.`);
  return { text: joinLines([header], arcs), warnings };
}

import type {
  Detour,
  InconsistentCycle,
  NonPrimeCycle,
  OrderMatters,
  OverlappingCycles,
} from '../../../engine/findings/finding.js';
import { parikhVector, type Lts } from '../../../engine/model/lts.js';
import { gcdOf } from '../../../engine/support/integers.js';
import type { Explanation, Inline } from '../explanation.js';
import {
  arcElement,
  formula,
  highlightOf,
  list,
  paragraph,
  sentence,
  stateElement,
  stateLink,
  strong,
  vectorText,
  wordText,
} from '../phrases.js';
import { RULES_OUT_CHOICE_FREE, RULES_OUT_EVERY_NET } from './ruled-out.js';

// Obstacles that compare the Parikh vectors of cycles and paths.

type Path = readonly number[];

export function explainNonPrimeCycle({ code, cycle }: NonPrimeCycle, lts: Lts): Explanation {
  const vector = parikhVector(lts, cycle);
  const divisor = Number(gcdOf(vector));
  return {
    code,
    message: `The label counts of the small cycle ${wordText(lts, cycle)} have gcd ${divisor}, ${RULES_OUT_CHOICE_FREE}.`,
    ...witness(lts, cycle, [cycle]),
    details: [
      list([
        sentence`Cycle: ${formula(wordText(lts, cycle))}, around ${stateLink(lts, startOf(lts, cycle))}`,
        sentence`Parikh vector (how often each label occurs): ${formula(vectorText(lts, vector))}`,
        sentence`Greatest common divisor (gcd): ${strong(String(divisor))}, where it should be 1`,
      ]),
      paragraph(
        sentence`The cycle leaves every place as it was, so 1/${divisor} of it does too: ${formula(
          vectorText(
            lts,
            vector.map((count) => count / divisor),
          ),
        )}. `,
        'A choice-free net can always fire such a part on its own. That would be a smaller cycle, and there is none here.',
      ),
    ],
  };
}

export function explainOverlappingCycles({ code, cycles }: OverlappingCycles, lts: Lts): Explanation {
  const [one, other] = cycles.map((cycle) => parikhVector(lts, cycle));
  const shared = lts.labels[one.findIndex((count, label) => count > 0 && other[label] > 0)];
  return {
    code,
    message: `The small cycles ${wordText(lts, cycles[0])} and ${wordText(lts, cycles[1])} share ${shared} but differ in their label counts, ${RULES_OUT_CHOICE_FREE}.`,
    ...witness(lts, cycles[1], cycles),
    details: [
      list(cycles.map((cycle) => described(lts, cycle))),
      paragraph(
        'A cycle is small if no other cycle uses only some of its letters. ',
        'In a choice-free net, two small cycles either have the same counts or no label in common.',
      ),
    ],
  };
}

export function explainDetour({ code, path, cycle }: Detour, lts: Lts): Explanation {
  const [from, to] = [startOf(lts, path), endOf(lts, path)];
  return {
    code,
    message: `The shortest path from ${lts.states[from]} to ${lts.states[to]} holds all the letters of the cycle ${wordText(lts, cycle)}, ${RULES_OUT_CHOICE_FREE}.`,
    ...witness(lts, path, [path, cycle]),
    details: [
      list([described(lts, path), described(lts, cycle)]),
      paragraph(
        'Together, the letters of a cycle change no place. A choice-free net can always leave them out of a path, ',
        sentence`so it would have a shorter way from ${stateLink(lts, from)} to ${stateLink(lts, to)}.`,
      ),
    ],
  };
}

export function explainOrderMatters({ code, paths }: OrderMatters, lts: Lts): Explanation {
  const [one, other] = paths.map((path) => startOf(lts, path));
  return {
    code,
    message: `Paths with the same letters lead from both ${lts.states[one]} and ${lts.states[other]} to ${lts.states[endOf(lts, paths[0])]}, ${RULES_OUT_EVERY_NET}.`,
    ...witness(lts, paths[0], paths),
    details: [
      list(paths.map((path) => described(lts, path))),
      paragraph(
        'The same letters change a marking in the same way, whatever their order. ',
        sentence`So ${stateLink(lts, one)} and ${stateLink(lts, other)} would have the same marking, and be one state.`,
      ),
    ],
  };
}

export function explainInconsistentCycle({ code, path, cycles }: InconsistentCycle, lts: Lts): Explanation {
  const [from, to] = [startOf(lts, path), endOf(lts, path)];
  return {
    code,
    message: `The path ${wordText(lts, path)} from ${lts.states[from]} has the letters of a cycle but ends in ${lts.states[to]}, ${RULES_OUT_EVERY_NET}.`,
    ...witness(lts, path, [path, ...cycles]),
    details: [
      list([path, ...cycles].map((arcs) => described(lts, arcs))),
      paragraph(
        'A cycle changes no place, and neither do its letters in the same proportions anywhere else. ',
        sentence`So ${stateLink(lts, from)} and ${stateLink(lts, to)} would have the same marking, and be one state.`,
      ),
    ],
  };
}

const startOf = (lts: Lts, path: Path): number => lts.source[path[0]];
const endOf = (lts: Lts, path: Path): number => lts.target[path[path.length - 1]];

function described(lts: Lts, path: Path): Inline[] {
  const [from, to] = [startOf(lts, path), endOf(lts, path)];
  const course =
    from === to
      ? sentence`around ${stateLink(lts, from)}`
      : sentence`from ${stateLink(lts, from)} to ${stateLink(lts, to)}`;
  return sentence`${formula(wordText(lts, path))} ${course}, with counts ${formula(vectorText(lts, parikhVector(lts, path)))}`;
}

function witness(
  lts: Lts,
  underlined: Path,
  paths: readonly Path[],
): Pick<Explanation, 'anchors' | 'related' | 'highlight'> {
  return {
    anchors: [...new Set(underlined)].map(arcElement),
    related: paths.map((path) => ({
      element: stateElement(startOf(lts, path)),
      message: `${wordText(lts, path)} starts here.`,
    })),
    highlight: highlightOf(lts, paths.flat()),
  };
}

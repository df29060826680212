import type { Nondeterministic, NonPersistent, UnreachableState } from '../../../engine/findings/finding.js';
import { incoming } from '../../../engine/model/arc-index.js';
import type { Lts } from '../../../engine/model/lts.js';
import type { Explanation, Highlight, Inline } from '../explanation.js';
import {
  arcElement,
  arcLink,
  arcText,
  counted,
  formula,
  highlightOf,
  list,
  listed,
  MAX_SHOWN,
  paragraph,
  sentence,
  stateElement,
  stateLink,
  strong,
} from '../phrases.js';
import { RULES_OUT_CHOICE_FREE, RULES_OUT_EVERY_NET } from './ruled-out.js';

// Obstacles that show at one state and its neighbours.

export function explainNondeterminism({ code, direction, arcs }: Nondeterministic, lts: Lts): Explanation {
  const forward = direction === 'forward';
  const label = lts.labels[lts.label[arcs[0]]];
  const shared = (forward ? lts.source : lts.target)[arcs[0]];
  const [one, other] = arcs.map((arc) => (forward ? lts.target : lts.source)[arc]);
  const both = `both ${lts.states[one]} and ${lts.states[other]}`;
  const [from, to] = forward ? [lts.states[shared], both] : [both, lts.states[shared]];
  return {
    code,
    message: `Label ${label} leads from ${from} to ${to}, ${RULES_OUT_EVERY_NET}.`,
    anchors: arcs.map(arcElement),
    related: arcs.map((arc) => ({ element: arcElement(arc), message: `${arcText(lts, arc)} is one of the two arcs.` })),
    details: [
      list(arcs.map((arc) => [arcLink(lts, arc)])),
      paragraph(
        sentence`A transition always takes and gives the same tokens. So the marking at ${stateLink(lts, shared)} decides the marking ${forward ? 'after' : 'before'} ${formula(label)}. `,
        sentence`${stateLink(lts, one)} and ${stateLink(lts, other)} would have the same marking, and so be one state.`,
      ),
      paragraph('Merge the two states, or give one of the arcs another label.'),
    ],
    highlight: highlightOf(lts, arcs),
  };
}

export function explainUnreachableState({ code, state, followers }: UnreachableState, lts: Lts): Explanation {
  const alsoCutOff = followers.length > 0 ? ` (nor can ${counted(followers.length, 'state')} behind it)` : '';
  const entry = incoming(lts).count(state) === 0 ? 'No arc enters' : 'Only arcs from unreachable states enter';
  return {
    code,
    message: `State ${lts.states[state]} cannot be reached from the initial state ${lts.states[lts.initial]}${alsoCutOff}, ${RULES_OUT_EVERY_NET}.`,
    anchors: [stateElement(state)],
    related: followers.slice(0, MAX_SHOWN).map((follower) => ({
      element: stateElement(follower),
      message: `${lts.states[follower]} lies behind ${lts.states[state]}.`,
    })),
    details: [
      paragraph(
        sentence`${entry} ${stateLink(lts, state)}. `,
        sentence`The states of a net are the markings that it reaches by firing, so each needs a path from ${stateLink(lts, lts.initial)}.`,
        followers.length > 0 ? ` Behind it lie ${listed(followers.map((follower) => lts.states[follower]))}.` : '',
      ),
      paragraph('Add an arc that leads to it, or remove it.'),
    ],
    highlight: { states: [state, ...followers], arcs: [], missingArcs: [] },
  };
}

export function explainOpenDiamond({ code, arcs, closing }: NonPersistent, lts: Lts): Explanation {
  const state = lts.source[arcs[0]];
  const [a, b] = arcs.map((arc) => lts.labels[lts.label[arc]]);
  const sides = [0, 1].map((side) => ({
    arc: arcs[side],
    next: closing[side],
    follower: lts.label[arcs[1 - side]],
    opposite: closing[1 - side],
  }));

  const sideText = ({ arc, next, follower }: (typeof sides)[number]): Inline[] => {
    const word = formula(`${lts.labels[lts.label[arc]]} ${lts.labels[follower]}`);
    return next >= 0
      ? sentence`${word}: ${arcLink(lts, arc)}, then ${arcLink(lts, next)}`
      : sentence`${word}: ${arcLink(lts, arc)}, then ${strong('missing')}: ${stateLink(lts, lts.target[arc])} has no arc ${formula(lts.labels[follower])}`;
  };
  const missingArcs: Highlight['missingArcs'] = sides
    .filter(({ next }) => next < 0)
    .map(({ arc, follower, opposite }) => ({
      source: lts.target[arc],
      label: follower,
      target: opposite < 0 ? undefined : lts.target[opposite],
    }));
  const existing = closing.filter((arc) => arc >= 0);

  return {
    code,
    message: `At ${lts.states[state]}, ${whatGoesWrong(a, b, closing, lts)}, ${RULES_OUT_CHOICE_FREE}.`,
    anchors: arcs.map(arcElement),
    related: [
      ...missingArcs.map(({ source, label }) => ({
        element: stateElement(source),
        message: `${lts.states[source]} has no arc ${lts.labels[label]}.`,
      })),
      ...[...arcs, ...existing].map((arc) => ({
        element: arcElement(arc),
        message: `${arcText(lts, arc)} is a side of the diamond.`,
      })),
    ],
    details: [
      paragraph(
        sentence`${stateLink(lts, state)} enables both ${formula(a)} and ${formula(b)}. The two orders should close a diamond, and end in one state:`,
      ),
      list(sides.map(sideText)),
      paragraph(
        missingArcs.length > 0
          ? 'In a choice-free net each place has only one taker. No transition can take away the tokens of another, so whatever is enabled stays enabled until it fires.'
          : 'Both orders take and give the same tokens, so in any net they end in the same marking.',
      ),
    ],
    highlight: highlightOf(lts, [...arcs, ...existing], missingArcs),
  };
}

function whatGoesWrong(a: string, b: string, [afterA, afterB]: NonPersistent['closing'], lts: Lts): string {
  if (afterA < 0) return afterB < 0 ? `${a} and ${b} disable each other` : `${a} disables ${b}`;
  if (afterB < 0) return `${b} disables ${a}`;
  return `${a} ${b} leads to ${lts.states[lts.target[afterA]]} but ${b} ${a} to ${lts.states[lts.target[afterB]]}`;
}

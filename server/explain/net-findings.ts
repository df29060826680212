import { fire, type Net } from '../../engine/model/net.js';
import type {
  DeadTransition,
  Deadlock,
  Disabling,
  IsolatedElement,
  NetElement,
  NetFinding,
  NetFindingCode,
  UnboundedPlace,
} from '../../engine/net/finding.js';
import { placeNames } from '../../engine/net/named.js';
import { givers } from '../../engine/net/neighbours.js';
import type { Block } from './explanation.js';
import { after, markingFormula, sequence, tokens } from './net-phrases.js';
import { abridged, formula, listed, MAX_SHOWN, paragraph } from './phrases.js';

/** A finding about a net in the user's own names, for diagnostics, hovers and the preview alike. */
export interface NetExplanation {
  readonly code: NetFindingCode;
  /** One sentence that stands alone. */
  readonly message: string;
  /** What to underline. Empty for a finding about the net as a whole. */
  readonly anchors: readonly NetElement[];
  readonly related: readonly { readonly element: NetElement; readonly message: string }[];
  /** The reasons. They do not repeat the message. */
  readonly details: readonly Block[];
  readonly highlight: { readonly places: readonly number[]; readonly transitions: readonly number[] };
  /** Transitions to replay from the initial marking. A `cycle` that is not empty can be repeated for ever. */
  readonly sequence?: { readonly prefix: readonly number[]; readonly cycle: readonly number[] };
}

export function explainNetFinding(finding: NetFinding, net: Net): NetExplanation {
  switch (finding.code) {
    case 'unbounded-place':
      return explainUnbounded(finding, net);
    case 'dead-transition':
      return explainDead(finding, net);
    case 'isolated-element':
      return explainIsolated(finding, net);
    case 'deadlock':
      return explainDeadlock(finding, net);
    case 'non-persistent':
      return explainDisabling(finding, net);
  }
}

function explainUnbounded({ code, place, prefix, cycle, gain, drained }: UnboundedPlace, net: Net): NetExplanation {
  const name = net.places[place];
  const suppliers = listed(placeNames(net, drained));
  const repeats = drained.length === 0 && prefix !== undefined;
  const start = prefix === undefined ? 'after a very long firing sequence' : after(net, prefix);
  const fillers = new Set(givers(net)[place].map(({ transition }) => transition));
  const transitions = [...new Set(cycle)];
  return {
    code,
    message:
      drained.length === 0
        ? `Place ${name} is unbounded: ${start}, ${sequence(net, cycle)} can fire again and again, and adds ${tokens(gain)} to it each time.`
        : `Place ${name} is unbounded: ${sequence(net, cycle)} adds ${tokens(gain)} to it each time, using tokens that pile up without limit on ${suppliers}.`,
    anchors: [placeElement(place)],
    related: [
      ...transitions
        .filter((transition) => fillers.has(transition))
        .map((transition) => related(transitionElement(transition), `${net.transitions[transition]} gives to ${name}`)),
      ...drained.map((other) => related(placeElement(other), `${net.places[other]} is unbounded too`)),
    ],
    details: [
      drained.length === 0
        ? paragraph(
            'A round of ',
            formula(sequence(net, cycle)),
            ' leaves no place with fewer tokens than before, so it can always fire once more.',
          )
        : paragraph(
            'Each round of ',
            formula(sequence(net, cycle)),
            ` uses up tokens of ${suppliers}, but enough for any number of rounds can be gathered there first.`,
          ),
      paragraph(
        'The reachability graph is therefore infinite. The coverability graph shows such a place as ',
        formula('OMEGA'),
        '.',
      ),
    ],
    highlight: { places: [place], transitions },
    sequence: prefix && (repeats ? { prefix, cycle } : { prefix: prefix.concat(cycle), cycle: [] }),
  };
}

function explainDead({ code, transition, cause }: DeadTransition, net: Net): NetExplanation {
  const name = net.transitions[transition];
  const explanation = (reason: string, places: readonly number[], role: string, detail: Block): NetExplanation => ({
    code,
    message: `Transition ${name} can never fire: ${reason}.`,
    anchors: [transitionElement(transition)],
    related: places.slice(0, MAX_SHOWN).map((place) => related(placeElement(place), `${net.places[place]} ${role}`)),
    details: [detail],
    highlight: { places, transitions: [transition] },
  });
  switch (cause.kind) {
    case 'empty-siphon': {
      const input = net.places[cause.places[0]];
      const detail =
        givers(net)[cause.places[0]].length === 0
          ? paragraph(`${input} is empty at the start, and no transition gives to it.`)
          : paragraph(
              formula(`{${abridged(placeNames(net, cause.places), ', ')}}`),
              ' is a siphon: every transition that gives to it also takes from it. It is empty at the start, so it stays empty.',
            );
      return explanation(`its input place ${input} never gets a token`, cause.places, 'stays empty', detail);
    }
    case 'too-few-tokens': {
      const input = net.places[cause.place];
      const supply = cause.most === 0n ? 'never gets one' : `never holds more than ${cause.most}`;
      const detail = paragraph(
        `Every reachable marking was taken into account, and each has too few tokens on ${input}.`,
      );
      return explanation(
        `it needs ${tokens(cause.needed)} on ${input}, which ${supply}`,
        [cause.place],
        `holds at most ${tokens(cause.most)}`,
        detail,
      );
    }
    case 'never-together': {
      const inputs = net.inputs[transition].map(({ place }) => place);
      const reason = `its input places ${listed(placeNames(net, inputs))} never hold enough tokens at the same time`;
      const detail = paragraph(
        'Each of them holds enough in some reachable marking, but no reachable marking serves them all.',
      );
      return explanation(reason, inputs, `is an input of ${name}`, detail);
    }
  }
}

function explainIsolated({ code, element }: IsolatedElement, net: Net): NetExplanation {
  const isPlace = element.kind === 'place';
  return {
    code,
    message: isPlace
      ? `Place ${net.places[element.index]} is isolated: no transition takes from it or gives to it.`
      : `Transition ${net.transitions[element.index]} is isolated: it takes from no place and gives to none.`,
    anchors: [element],
    related: [],
    details: [
      paragraph(
        isPlace ? 'It has no influence on what can fire. ' : 'It is always enabled, and firing it changes nothing. ',
        'Name it under ',
        formula('.flows'),
        ' to connect it.',
      ),
    ],
    highlight: { places: isPlace ? [element.index] : [], transitions: isPlace ? [] : [element.index] },
  };
}

function explainDeadlock({ code, sequence: prefix, marking }: Deadlock, net: Net): NetExplanation {
  const shortages = net.inputs.flatMap((inputs, transition) => {
    const lacking = inputs.find(({ place, weight }) => marking[place] < weight);
    if (lacking === undefined || transition >= MAX_SHOWN) return [];
    const { place, weight } = lacking;
    return [
      [`${net.transitions[transition]} needs ${tokens(weight)} on ${net.places[place]}, which holds ${marking[place]}`],
    ];
  });
  const more = net.transitions.length - shortages.length;
  const isFinal = net.finalMarkings?.some((final) => final.every((count, place) => count === marking[place]));
  return {
    code,
    message: `The net can reach a deadlock: ${after(net, prefix)}, no transition is enabled.`,
    anchors: [],
    related: [],
    details: [
      paragraph('The marking there is ', markingFormula(net, marking), isFinal ? ', one of the final markings.' : '.'),
      { kind: 'list', items: more > 0 ? [...shortages, [`and so for ${more} more`]] : shortages },
    ],
    highlight: { places: [...marking.keys()].filter((place) => marking[place] > 0n), transitions: [] },
    sequence: { prefix, cycle: [] },
  };
}

function explainDisabling(finding: Disabling, net: Net): NetExplanation {
  const { code, place, first, second, sequence: prefix, marking } = finding;
  const [winner, loser, name] = [net.transitions[first], net.transitions[second], net.places[place]];
  const left = fire(net, marking, first)[place];
  const needed = net.inputs[second].find((flow) => flow.place === place)?.weight ?? 0n;
  return {
    code,
    message: `The net is not persistent: ${after(net, prefix)}, both ${winner} and ${loser} are enabled, and firing ${winner} disables ${loser}.`,
    anchors: [transitionElement(first), transitionElement(second)],
    related: [related(placeElement(place), `${winner} and ${loser} compete for the tokens on ${name}`)],
    details: [
      paragraph(
        'In the marking ',
        markingFormula(net, marking),
        `, ${winner} leaves ${tokens(left)} on ${name}, and ${loser} needs ${needed}.`,
      ),
      paragraph('In a persistent net, an enabled transition stays enabled until it fires.'),
    ],
    highlight: { places: [place], transitions: [first, second] },
    sequence: { prefix, cycle: [] },
  };
}

function related(element: NetElement, message: string): NetExplanation['related'][number] {
  return { element, message };
}

function placeElement(index: number): NetElement {
  return { kind: 'place', index };
}

function transitionElement(index: number): NetElement {
  return { kind: 'transition', index };
}

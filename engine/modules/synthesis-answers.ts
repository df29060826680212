import { sharedLabel } from '../check/firings.js';
import { placeProfile } from '../check/markings.js';
import { placeViews } from '../check/place-view.js';
import type { Lts } from '../model/lts.js';
import { labelOf, type Net } from '../model/net.js';
import { splitsText } from '../spec/options.js';
import type { Budget } from '../support/budget.js';
import { groupBy } from '../support/iterables.js';
import type { Report } from '../findings/report.js';
import { eventFailures } from '../synthesis/separation.js';
import type { LabelAtStates, SolvingPlace, SynthesisValues } from './values/synthesis-values.js';

// A synthesis report by name, in the shapes of APT's result keys.

export const LTS = { name: 'lts', type: 'lts', description: 'The behaviour' } as const;
export const NET = { name: 'pn', type: 'net', description: 'The net, which has been checked', bare: true } as const;

/** A net whose labels are split says by how much, and whether that is the least. */
export function describedNet({ net, splits }: Report): Net {
  return splits?.added ? { ...net, description: splitsText(splits) } : net;
}

export function solvingPlaces({ net, subject, stateNames }: Report, budget: Budget): SolvingPlace[] {
  const names =
    sharedLabel(net) === undefined ? net.transitions.map((_, index) => labelOf(net, index)) : net.transitions;
  return placeViews(net).map(({ tokens, takers, givers }, place) => ({
    tokens,
    weights: names.map((label, transition) => ({
      label,
      take: takers.get(transition) ?? 0n,
      give: givers.get(transition) ?? 0n,
    })),
    disables: placeProfile(subject, net, place, budget).disables.map(({ label, states }) => ({
      label: subject.labels[label],
      states: distinctNames(states, subject, stateNames),
    })),
  }));
}

export function inseparableEvents({ failures, subject, stateNames }: Report): LabelAtStates[] {
  const events = eventFailures(failures);
  return Array.from(
    groupBy(events, ({ label }) => label),
    ([label, problems]) => ({
      label: subject.labels[label],
      states: distinctNames(
        problems.map(({ state }) => state),
        subject,
        stateNames,
      ),
    }),
  );
}

export function inseparableGroups({ failures }: Report): (readonly number[])[] {
  return failures
    .flatMap((failure) => (failure.kind === 'states' ? [failure.states] : []))
    .sort(([one], [other]) => one - other);
}

export function explanationOf(lts: Lts, { findings, omitted, countsAreOpen }: Report): SynthesisValues['explanation'] {
  return { lts, findings, omitted, countsAreOpen };
}

/** Only an unfolding has names other than its own, and several states for one of them. */
function distinctNames(states: readonly number[], subject: Lts, names: readonly string[]): string[] {
  const all = states.map((state) => names[state]);
  return names === subject.states ? all : [...new Set(all)];
}

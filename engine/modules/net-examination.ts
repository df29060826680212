import { notStronglyConnected, notWeaklyConnected } from '../lts/connectivity.js';
import { describeSmallCycles, differingCycles, overlappingCycles } from '../lts/cycle-properties.js';
import { nonPersistence } from '../lts/persistence-check.js';
import { stateOfNoReturn } from '../lts/reversibility.js';
import type { Net } from '../model/net.js';
import { smallestBound } from '../net/bounds.js';
import * as classes from '../net/classes.js';
import { nearestConflict } from '../net/conflicts.js';
import { deadTransition } from '../net/dead-transitions.js';
import { Exploration } from '../net/exploration.js';
import { transitionsByLabel } from '../net/labels.js';
import { losableTransition, mortalTransition } from '../net/liveness.js';
import { markingGraph, reachabilityGraph } from '../net/reachability.js';
import * as structure from '../net/structure.js';
import type { Budget } from '../support/budget.js';
import { AT_A_LIMIT, count, joinStages, verdict } from './examination.js';
import { defineModule, type Answer, type Module } from './module.js';
import { PN } from './net-parameters.js';

const subject = 'Net behaviour';

const RESULTS = [
  count('num_places', 'The number of places.'),
  count('num_transitions', 'The number of transitions.'),
  count('num_labels', 'The number of different labels.'),
  count('num_arcs', 'The number of arcs, whatever their weights.'),
  count('num_tokens', 'The number of tokens in the initial marking.'),
  verdict('plain'),
  verdict('pure'),
  verdict('nonpure_only_simple_side_conditions', 'nonpure'),
  verdict('free_choice', 'fc'),
  verdict('weighted_free_choice', 'wfc'),
  verdict('restricted_free_choice', 'rfc'),
  verdict('t_net', 'tnet'),
  verdict('s_net', 'snet'),
  verdict('output_nonbranching', 'on'),
  verdict('merge_free', 'mf'),
  verdict('conflict_free', 'cf'),
  count('k-marking', 'The answer of k_marking.'),
  verdict('safe'),
  verdict('bounded'),
  count('k-bounded', 'The answer of k_bounded.'),
  verdict('isolated_elements', 'isolated'),
  verdict('strongly_connected'),
  verdict('weakly_connected'),
  verdict('bcf'),
  verdict('bicf'),
  verdict('strongly_live'),
  verdict('weakly_live'),
  verdict('simply_live'),
  verdict('persistent'),
  verdict('backwards_persistent', 'backward_persistent'),
  verdict('reversible'),
  verdict('homogeneous'),
  verdict('asymmetric_choice', 'ac'),
] as const;

type Examination = Answer<typeof RESULTS>;

const examine = defineModule({
  name: 'examine_pn',
  subject,
  summary: 'Check the main properties of a net at once.',
  details:
    'Properties that need a plain or a bounded net are left out for other nets. ' +
    `The module of each property gives its definition and a witness. ${AT_A_LIMIT}`,
  parameters: [PN],
  results: RESULTS,
  run: ({ pn }, { budget }) => joinStages(examineNet(pn, budget)),
});

function* examineNet(net: Net, budget: Budget): Generator<Examination> {
  yield examineStructure(net);
  yield examinePlainClasses(net);
  yield* examineBehaviour(net, budget);
}

function examineStructure(net: Net): Examination {
  return {
    num_places: net.places.length,
    num_transitions: net.transitions.length,
    num_labels: transitionsByLabel(net).size,
    num_arcs: structure.arcsOf(net).length,
    num_tokens: net.initialMarking.reduce((sum, tokens) => sum + tokens, 0n),
    pure: structure.sideConditions(net).length === 0,
    nonpure_only_simple_side_conditions: structure.hasOnlySimpleSideConditions(net),
    weighted_free_choice: !classes.unfreeChoice(net),
    output_nonbranching: classes.choices(net).length === 0,
    merge_free: classes.merges(net).length === 0,
    'k-marking': structure.largestMarkingFactor(net),
    isolated_elements: structure.isolatedElements(net).length > 0,
    strongly_connected: !notStronglyConnected(net),
    weakly_connected: !notWeaklyConnected(net),
    homogeneous: !classes.unevenArcs(net),
    asymmetric_choice: !classes.overlappingPlaces(net),
  };
}

function examinePlainClasses(net: Net): Examination {
  if (structure.weightedArc(net)) return { plain: false };
  return {
    plain: true,
    free_choice: !classes.unfreeChoice(net),
    restricted_free_choice: classes.synchronizations(net).length === 0,
    t_net: classes.choices(net).length + classes.merges(net).length === 0,
    s_net: classes.synchronizations(net).length + classes.splittings(net).length === 0,
    conflict_free: !classes.consumingChoice(net),
  };
}

function* examineBehaviour(net: Net, budget: Budget): Generator<Examination> {
  const exploration = new Exploration(net, 'refuse', budget);
  const { bound } = smallestBound(exploration);
  if (bound === undefined) {
    yield { safe: false, bounded: false };
    yield { simply_live: deadTransition(new Exploration(net, 'accelerate', budget)) === undefined };
    return;
  }
  yield { safe: bound <= 1n, bounded: true, 'k-bounded': bound };
  const { lts } = markingGraph(exploration);
  yield {
    strongly_live: losableTransition(exploration) === undefined,
    weakly_live: mortalTransition(exploration) === undefined,
    simply_live: deadTransition(exploration) === undefined,
    reversible: stateOfNoReturn(lts) === undefined,
  };
  yield {
    bcf: !nearestConflict(exploration, 'shared-place', budget),
    bicf: !nearestConflict(exploration, 'not-enough-for-both', budget),
    persistent: !nonPersistence(lts, 'forward', budget),
    backwards_persistent: !nonPersistence(lts, 'backward', budget),
  };
}

const cycleProperties = defineModule({
  name: 'check_all_cycle_prop',
  subject,
  summary: "Compare the Parikh vectors of the small cycles in a bounded net's reachability graph.",
  details: 'This joins cycles_same_pv, cycles_same_disjoint_pv and compute_pvs.',
  parameters: [PN],
  results: [
    verdict('same_parikh_vectors', 'cycles_same_pv'),
    { name: 'counter_example_same', type: 'cyclePair', description: 'Two small cycles with different vectors.' },
    verdict('same_or_mutually_disjoint_pv', 'cycles_same_disjoint_pv'),
    { name: 'counter_example_disjoint', type: 'cyclePair', description: 'Two such cycles that share a label.' },
    { name: 'parikh_vectors', type: 'parikhVectors', description: 'The vectors of all small cycles.' },
  ],
  run({ pn }, { budget }) {
    const cycles = describeSmallCycles(reachabilityGraph(pn, budget).lts, budget);
    const [differing, overlapping] = [differingCycles(cycles), overlappingCycles(cycles)];
    return {
      same_parikh_vectors: !differing,
      counter_example_same: differing,
      same_or_mutually_disjoint_pv: !overlapping,
      counter_example_disjoint: overlapping,
      parikh_vectors: cycles.map(({ parikhVector }) => parikhVector),
    };
  },
});

export const netExaminationModules: readonly Module[] = [examine, cycleProperties];

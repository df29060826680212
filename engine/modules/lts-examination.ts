import { isolatedNodes, notStronglyConnected, notWeaklyConnected } from '../lts/connectivity.js';
import { differingCycles, namedSmallCycles, overlappingCycles } from '../lts/cycle-properties.js';
import { isDeterministic, nondeterministicArcs } from '../lts/determinism.js';
import { nonPersistence } from '../lts/persistence-check.js';
import { isTotallyReachable } from '../lts/reachability.js';
import { stateOfNoReturn } from '../lts/reversibility.js';
import { arcCount, type Lts } from '../model/lts.js';
import type { Budget } from '../support/budget.js';
import { first } from '../support/iterables.js';
import { AT_A_LIMIT, count, joinStages, verdict } from './examination.js';
import { LTS } from './lts-parameters.js';
import { defineModule, type Answer } from './module.js';

const RESULTS = [
  count('num_states', 'The number of states.'),
  count('num_arcs', 'The number of arcs.'),
  count('num_labels', 'The number of labels that are on some arc.'),
  verdict('deterministic'),
  verdict('backwards_deterministic'),
  verdict('persistent'),
  verdict('backwards_persistent', 'backward_persistent'),
  verdict('totally_reachable'),
  verdict('reversible'),
  { name: 'isolated_elements', type: 'boolean', description: 'Whether some state has no arc at all.' },
  verdict('strongly_connected'),
  verdict('weakly_connected'),
  verdict('same_parikh_vectors', 'cycles_same_pv'),
  verdict('same_or_mutually_disjoint_pv', 'cycles_same_disjoint_pv'),
] as const;

export const examineLts = defineModule({
  name: 'examine_lts',
  subject: 'Transition systems',
  summary: 'Check the main properties of a transition system at once.',
  details: `The module of each property gives its definition and a witness. ${AT_A_LIMIT}`,
  parameters: [LTS],
  results: RESULTS,
  run: ({ lts }, { budget }) => joinStages(examine(lts, budget)),
});

function* examine(lts: Lts, budget: Budget): Generator<Answer<typeof RESULTS>> {
  yield {
    num_states: lts.states.length,
    num_arcs: arcCount(lts),
    num_labels: lts.labels.length,
    deterministic: isDeterministic(lts),
    backwards_deterministic: !first(nondeterministicArcs(lts, 'backward')),
    totally_reachable: isTotallyReachable(lts),
    reversible: stateOfNoReturn(lts) === undefined,
    isolated_elements: isolatedNodes(lts).length > 0,
    strongly_connected: !notStronglyConnected(lts),
    weakly_connected: !notWeaklyConnected(lts),
  };
  yield {
    persistent: !nonPersistence(lts, 'forward', budget),
    backwards_persistent: !nonPersistence(lts, 'backward', budget),
  };
  const sameVectors = !differingCycles(namedSmallCycles(lts, budget));
  yield { same_parikh_vectors: sameVectors };
  yield { same_or_mutually_disjoint_pv: sameVectors || !overlappingCycles(namedSmallCycles(lts, budget)) };
}

import {
  isolatedNodes,
  notStronglyConnected,
  notWeaklyConnected,
  strongComponentNames,
  weakComponentNames,
} from '../lts/connectivity.js';
import { defineModule, type Module } from './module.js';

const common = {
  subject: 'Transition systems',
  details: 'The nodes of an LTS are its states. Those of a net are its places and transitions, whatever the marking.',
  parameters: [{ name: 'graph', type: 'model', description: 'A transition system or a net.' }],
} as const;

function componentsModule(name: string, summary: string, components: typeof weakComponentNames): Module {
  return defineModule({
    ...common,
    name,
    summary,
    results: [{ name, type: 'components', description: 'The nodes of each component.' }],
    run: ({ graph }) => ({ [name]: components(graph) }),
  });
}

function connectedModule(
  name: 'strongly_connected' | 'weakly_connected',
  summary: string,
  findPair: typeof notWeaklyConnected,
): Module {
  return defineModule({
    ...common,
    name,
    summary,
    results: [
      { name, type: 'boolean', description: 'Whether there is always such a path.' },
      { name: 'witness_node1', type: 'node', description: 'A node from which one is missing.' },
      { name: 'witness_node2', type: 'node', description: 'The node to which it is missing.' },
    ],
    run({ graph }) {
      const pair = findPair(graph);
      return { [name]: !pair, witness_node1: pair?.[0], witness_node2: pair?.[1] };
    },
  });
}

export const connectivityModules: readonly Module[] = [
  connectedModule(
    'strongly_connected',
    'Check that a path leads from every node to every other.',
    notStronglyConnected,
  ),
  connectedModule(
    'weakly_connected',
    'Check that a path joins any two nodes if arcs may be used in either direction.',
    notWeaklyConnected,
  ),
  componentsModule('strong_components', 'Group the nodes that lead to each other.', strongComponentNames),
  componentsModule('weak_components', 'Group the nodes that arcs join, in either direction.', weakComponentNames),
  defineModule({
    ...common,
    name: 'isolated_elements',
    summary: 'List the nodes without any arc.',
    results: [{ name: 'isolated_elements', type: 'nodes', description: 'The isolated nodes.' }],
    run: ({ graph }) => ({ isolated_elements: isolatedNodes(graph) }),
  }),
];

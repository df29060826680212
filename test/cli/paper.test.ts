// The listings of Best and Schlachter, "Analysis of Petri Nets and Transition Systems".
import { expect, it } from 'vitest';
import { answers, example, folderWith } from './aptls.js';

const paper = () => folderWith({ 'net.apt': example('running-net.apt'), 'lts.apt': example('running-lts.apt') });

it('Listing 1: help bounded', () => {
  expect(paper().run('help bounded').stdout).toMatch(/^Usage: aptls bounded <pn> \[<k>\]\n {2}pn +\S[^]*\n {2}k +\S/);
});

it('Listing 3: the net is bounded, but not by 1', () => {
  const { run } = paper();
  expect(run('bounded net.apt').stdout).toMatch(/^bounded: Yes\n/);
  expect(run('bounded net.apt 1').stdout).toMatch(/^bounded: No\nwitness_place: p4\nwitness_firing_sequence: \[a\]\n/);
});

it('Listing 4: the reachability graph, with its markings', () => {
  const { run, read } = paper();
  expect(run('coverab net.apt graph.apt')).toEqual(answers('reachability_graph: Yes\n'));
  const graph = read('graph.apt');
  const markings = graph.match(/\[ \[p0.*\] \]/g).map((marking) => marking.match(/(?<=:)\d/g).join(''));
  expect(markings).toEqual(['11001', '01002', '10010', '00011', '11100', '01101', '00110']);
  expect(graph.split('.arcs\n')[1].trim().split('\n').sort().join(', ')).toBe(
    's0 a s1, s0 b s2, s1 b s3, s2 a s3, s3 c s4, s4 a s5, s4 d s0, s5 b s6, s5 d s1, s6 d s3',
  );
});

it('Listing 5: no safe net disables b at s4', () => {
  const { stdout } = paper().run('synthesize safe,verbose lts.apt');
  expect(stdout).toMatch(
    /^success: No\nsolvedEventStateSeparationProblems: ?\nRegion \{ init=\d(, \d:[a-d]:\d){4} \}:\n\s+separates event /,
  );
  expect(stdout).toContain('\nfailedStateSeparationProblems: []\nfailedEventStateSeparationProblems: {b=[s4]}\n');
});

it('Listing 7: abbaac fails after ab', () => {
  expect(paper().run('word_synthesize none a,b,b,a,a,c').stdout).toMatch(
    /^success: No\nseparationFailurePoints: a, b, \[a\] b, a, a, c\n/,
  );
});

import { describe, expect, it } from 'vitest';
import { net, printed, run, RUNNING_NET } from '../../test/support/nets.js';

describe('invariants, siphons and traps', () => {
  it('are printed over the nodes in the order of their names', () => {
    expect(printed('invariants', RUNNING_NET, { inv: 's' })).toEqual({
      mapping: '[p0; p1; p2; p3; p4] ',
      invariants: '[[1; 0; 1; 1; 1], [0; 1; 0; 1; 0]]',
    });
    expect(printed('invariants', net('t2: 2*p ->, t10: -> 3*p'), { inv: 'T', algo: 'f' })).toEqual({
      mapping: '[t10; t2] ',
      invariants: '[[2; 3]]',
    });
    expect(printed('invariants', net(''), { inv: 's' })).toEqual({ mapping: '[]', invariants: '[]' });
  });

  it('cover a net, or leave out what is named', () => {
    expect(printed('covered_by_invariant', RUNNING_NET, { inv: 's' })).toMatchObject({
      'covered by invariant': true,
      invariant: '[1; 1; 1; 2; 1]',
    });
    expect(printed('covered_by_invariant', net('a: p -> q r, b: q -> p'), { inv: 's' })).toEqual({
      'covered by invariant': false,
      mapping: '[p; q; r] ',
      uncovered_places: '{r}',
    });
  });

  it('need a known kind and algorithm', () => {
    expect(() => run('invariants', RUNNING_NET, { inv: 'p' })).toThrow('<inv> must be s or t, not "p".');
    expect(() => run('invariants', RUNNING_NET, { inv: 's', algo: 'x' })).toThrow('<algo> must be farkas or pipe');
  });

  it('tell siphons from traps', () => {
    const model = net('a: p -> q, b: q -> p r');
    expect(printed('siphons', model)).toEqual({ minimal_siphons: '{{p, q}}' });
    expect(printed('traps', model)).toEqual({ minimal_traps: '{{p, q}, {r}}' });
  });
});

describe('matrices', () => {
  const model = net('b: 2*q -> q p, a: p -> 3*r');

  it('are tables with a row for each place', () => {
    expect(printed('matrices', model)).toEqual({
      backward_matrix: '\nB\ta\tb\t\np\t1\t0\t\nq\t0\t2\t\nr\t0\t0\t\n',
      forward_matrix: '\nF\ta\tb\t\np\t0\t1\t\nq\t0\t1\t\nr\t3\t0\t\n',
      incidence_matrix: '\nC\ta\tb\t\np\t-1\t1\t\nq\t0\t-1\t\nr\t3\t0\t\n',
    });
  });

  it('can be statements of R', () => {
    expect(printed('matrices', model, { format: 'r' }).output).toContain(
      'incidence <- matrix(c(\n  -1, 1,\n  0, -1,\n  3, 0\n), nrow = 3, ncol = 2, byrow = TRUE, dimnames = list(c("p", "q", "r"), c("a", "b")))\n',
    );
  });

  it('can be statements of MATLAB, also when they are empty', () => {
    expect(printed('matrices', model, { format: 'MATLAB' }).output).toBe(
      "places={'p', 'q', 'r'};\ntransitions={'a', 'b'};\nforward=[0, 1; 0, 1; 3, 0];\nbackward=[1, 0; 0, 2; 0, 0];\nincidence=[-1, 1; 0, -1; 3, 0];\n",
    );
    expect(printed('matrices', net('', 'p'), { format: 'm' }).output).toContain('incidence=zeros(1, 0);');
  });
});

import type { Witness } from '../../../server/protocol/preview.js';

/** The transitions of a game, of which the first `step` have fired. The others can be fired again. */
export interface Trace {
  readonly moves: readonly string[];
  readonly step: number;
  /** Follows the moves as often as the user likes. */
  readonly loop: readonly string[];
}

export const NO_TRACE: Trace = { moves: [], step: 0, loop: [] };

export function firedMoves({ moves, step }: Trace): readonly string[] {
  return moves.slice(0, step);
}

export function afterFiring(trace: Trace, transition: string): Trace {
  if (trace.moves[trace.step] === transition) return { ...trace, step: trace.step + 1 };
  return { moves: [...firedMoves(trace), transition], step: trace.step + 1, loop: [] };
}

export function canAdvance({ moves, step, loop }: Trace): boolean {
  return step < moves.length || loop.length > 0;
}

export function atStep(trace: Trace, step: number): Trace {
  const moves = step > trace.moves.length ? [...trace.moves, ...trace.loop] : trace.moves;
  return { ...trace, moves, step: Math.min(Math.max(step, 0), moves.length) };
}

/** The game at the end of a witness, with its loop run once. */
export function traceOf({ sequence, loop }: NonNullable<Witness['replay']>): Trace {
  return { moves: [...sequence, ...loop], step: sequence.length + loop.length, loop };
}

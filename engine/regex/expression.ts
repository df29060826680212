/** A regular expression over labels. */
export type Expression =
  | { readonly kind: 'label'; readonly name: string }
  /** Without operands, a sequence is the empty word and a union is the empty language. */
  | { readonly kind: 'sequence' | 'union' | 'intersection'; readonly operands: readonly Expression[] }
  | { readonly kind: 'complement' | 'prefixes'; readonly operands: readonly [Expression] }
  | ({ readonly kind: 'repetition'; readonly operands: readonly [Expression] } & Repetition);

/** `max` may be infinite. */
export interface Repetition {
  readonly min: number;
  readonly max: number;
}

/** An expression and all its parts, each after its own parts. */
export function bottomUp(root: Expression): Expression[] {
  const parts = [root];
  for (const part of parts) if (part.kind !== 'label') for (const operand of part.operands) parts.push(operand);
  return parts.reverse();
}

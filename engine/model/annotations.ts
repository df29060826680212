/** One entry of `[k="text", k=1.5, flag]`. A number keeps its spelling, so that none is ever rounded. */
export type Option =
  | { readonly key: string; readonly kind: 'flag' }
  | { readonly key: string; readonly kind: 'text' | 'number'; readonly value: string };

/** Options by element number. Elements without options have no entry. */
export type OptionTable = ReadonlyMap<number, readonly Option[]>;

/** What a file says about its model as a whole. */
export interface Header {
  readonly name?: string;
  readonly description?: string;
  readonly options?: readonly Option[];
}

export function optionValue(options: readonly Option[] | undefined, key: string): string | undefined {
  const option = options?.findLast((candidate) => candidate.key === key);
  return option === undefined || option.kind === 'flag' ? undefined : option.value;
}

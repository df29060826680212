/** For each type of value, how to write it as APT does. */
export type Printers<Values> = { readonly [Type in keyof Values]: (value: Values[Type]) => string };

/** `[a, b, c]`, the form of APT's lists and sets. */
export function bracketed(items: readonly string[]): string {
  return `[${items.join(', ')}]`;
}

/** A stretch of a text, in UTF-16 offsets from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** One span for each numbered element, without an object for each. */
export interface Spans {
  readonly start: Int32Array;
  readonly end: Int32Array;
}

/** Replaces a span. The edits of one list do not overlap, and all refer to the same old text. */
export interface Edit extends Span {
  readonly text: string;
}

export function spanAt(spans: Spans, index: number): Span {
  return { start: spans.start[index], end: spans.end[index] };
}

export function textOf(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

/** Insertions at one offset keep their order, as in the language server protocol. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < copied) throw new Error(`Edits overlap at offset ${edit.start}.`);
    pieces.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  return pieces.join('') + text.slice(copied);
}

// Lines end with LF, CRLF or CR, as in APT and in the language server protocol.

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13;
}

export function lineStart(text: string, offset: number, floor = 0): number {
  let start = offset;
  while (start > floor && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return start;
}

/** The offset of the next line break, or the ceiling. */
export function lineEnd(text: string, offset: number, ceiling = text.length): number {
  let end = offset;
  while (end < ceiling && !isLineBreak(text.charCodeAt(end))) end++;
  return end;
}

export function hasLineBreak(text: string, start: number, end: number): boolean {
  return lineEnd(text, start, end) < end;
}

/** The line break that the file uses. */
export function lineBreakOf(text: string): string {
  return /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
}

/** Gives new text, written with `\n`, the line breaks of the file that it goes into. */
export function withLineBreaksOf(text: string, addition: string): string {
  return addition.replace(/\r\n|\r|\n/g, lineBreakOf(text));
}

/** `line:column`, both counted from 1. */
export function lineAndColumn(text: string, offset: number): string {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) line++;
  }
  return `${line}:${offset - lineStart(text, offset) + 1}`;
}

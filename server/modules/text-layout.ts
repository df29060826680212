const WIDTH = 100;

export type Row = readonly [term: string, text: string];

export function columns(rows: readonly Row[], width = Math.max(...rows.map(([term]) => term.length))): string {
  const indent = width + 4;
  return rows
    .map(
      ([term, text]) =>
        `  ${term.padEnd(width)}  ${wrap(text, WIDTH - indent).replaceAll('\n', `\n${' '.repeat(indent)}`)}\n`,
    )
    .join('');
}

/** Breaks long lines between words. The further lines of a list item are indented. */
export function wrap(text: string, width = WIDTH): string {
  const wrapLine = (line: string): string => {
    const indent = line.startsWith('- ') ? '  ' : '';
    const pieces = line.match(new RegExp(`\\S.{0,${width - indent.length - 1}}(?= |$)|\\S+`, 'g')) ?? [];
    return pieces.join(`\n${indent}`);
  };
  return text
    .split('\n')
    .map((line) => (line.length > width ? wrapLine(line) : line))
    .join('\n');
}

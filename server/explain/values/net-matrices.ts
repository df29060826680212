import type { NetMatrix, NetValues } from '../../../engine/modules/values/net-values.js';

const SYMBOLS = { backward: 'B', forward: 'F', incidence: 'C' } as const;

/** A table with tabs between its cells, which starts on a line of its own. */
export function matrixTable({ name, places, transitions, rows }: NetMatrix): string {
  const lines = [[SYMBOLS[name], ...transitions], ...rows.map((row, place) => [places[place], ...row])];
  return `\n${lines.map((cells) => `${cells.join('\t')}\t\n`).join('')}`;
}

/** Statements that define a variable for each matrix. */
export function matrixScript({ language, matrices }: NetValues['matrixScript']): string {
  const lines = language === 'r' ? matrices.map(inR) : inMatlab(matrices);
  return lines.map((line) => `${line}\n`).join('');
}

function inR({ name, places, transitions, rows }: NetMatrix): string {
  const vector = (names: readonly string[]): string => `c(${names.map((text) => JSON.stringify(text)).join(', ')})`;
  const entries =
    rows.flat().length === 0 ? 'numeric()' : `c(\n  ${rows.map((row) => row.join(', ')).join(',\n  ')}\n)`;
  const shape = `nrow = ${places.length}, ncol = ${transitions.length}, byrow = TRUE`;
  return `${name} <- matrix(${entries}, ${shape}, dimnames = list(${vector(places)}, ${vector(transitions)}))`;
}

function inMatlab(matrices: readonly NetMatrix[]): string[] {
  const [{ places, transitions }] = matrices;
  const cells = (names: readonly string[]): string =>
    `{${names.map((text) => `'${text.replaceAll("'", "''")}'`).join(', ')}}`;
  const entries = ({ rows }: NetMatrix): string =>
    places.length * transitions.length === 0
      ? `zeros(${places.length}, ${transitions.length})`
      : `[${rows.map((row) => row.join(', ')).join('; ')}]`;
  return [
    `places=${cells(places)};`,
    `transitions=${cells(transitions)};`,
    ...matrices.map((matrix) => `${matrix.name}=${entries(matrix)};`),
  ];
}

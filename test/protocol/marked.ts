/** Opens a text in which `|` marks the cursor. */
export function openAtCursor(client, marked) {
  const offset = marked.indexOf('|');
  const document = client.open(marked.replace('|', ''));
  return { document, position: document.lines.positionAt(offset) };
}

/** The text with each range in «guillemets». Ranges may nest. */
export function marked(document, ranges) {
  const signs = ranges.flatMap(({ start, end }) => [
    { offset: document.lines.offsetAt(start), sign: '«' },
    { offset: document.lines.offsetAt(end), sign: '»' },
  ]);
  return signs
    .sort((a, b) => b.offset - a.offset)
    .reduce((text, { offset, sign }) => text.slice(0, offset) + sign + text.slice(offset), document.text);
}

/** A hover's Markdown without its links, stars and backticks. */
export const readable = (markdown) => markdown?.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replace(/\*\*|`|\\/g, '');

export const TWO_STATES = '.type LTS\n.states s0[initial] s1\n.labels a b\n.arcs\ns0 a s1\ns1 b s0\n';

export const ITS_NET = `/*@net wmg
.type LPN
.places p q
.transitions a b
.flows
a: {2*p} -> {q}
b: {q} -> {2*p}
.initial_marking {2*p}
*/
`;

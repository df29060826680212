/** The text of an LTS from arcs such as `'s0 a s1, s1 b s0'`. The first state is initial. */
export function ltsText(arcs) {
  const triples = arcs.split(',').map((arc) => arc.trim().split(' '));
  const [initial, ...others] = new Set(triples.flatMap(([source, , target]) => [source, target]));
  const labels = new Set(triples.map(([, label]) => label));
  const lines = ['.type LTS', '.states', `${initial}[initial]`, ...others, '.labels', ...labels, '.arcs'];
  return `${[...lines, ...triples.map((triple) => triple.join(' '))].join('\n')}\n`;
}

export function circleText(word) {
  return ltsText([...word].map((label, step) => `s${step} ${label} s${(step + 1) % word.length}`).join());
}

/** `a` gives two tokens to `p`, and `b` gives them back one by one. It solves the circle `abb`. */
export const WEIGHTED_NET = `.type LPN
.places p q
.transitions a b
.flows
a: {2*q} -> {2*p}
b: {p} -> {q}
.initial_marking {2*q}
`;

/** `work` and `rest` take turns until `quit` ends it all. */
export const STOPPING_NET = `.type LPN
.places idle busy done
.transitions work rest quit
.flows
work: {idle} -> {busy}
rest: {busy} -> {idle}
quit: {busy} -> {done}
.initial_marking {idle}
`;

/** Each round of `make` and `send` leaves one more token on `buffer`. */
export const PUMPING_NET = `.type LPN
.places ready made buffer
.transitions make send
.flows
make: {ready} -> {made}
send: {made} -> {ready, buffer}
.initial_marking {ready}
`;

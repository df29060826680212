import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit-html';
import type { Plot, PlotPoint } from '../../../../server/protocol/preview.js';
import { text } from '../picture/shapes.js';
import type { Preview } from '../preview.js';

const [WIDTH, HEIGHT] = [440, 132];
const [RIGHT, TOP, BOTTOM] = [WIDTH - 6, 6, HEIGHT - 22];
/** About the width of a character on the axes. */
const CHARACTER = 6.4;

/** The tokens after each step of the cycle. Wherever they reach the shaded band, the place lets its taker fire. */
export function plotView(preview: Preview, { taker, threshold, points, omitted }: Plot): TemplateResult {
  const stops = omitted === 0 ? [...points, points[0]] : points;
  const most = Math.max(threshold, ...points.map(({ tokens }) => tokens));
  const least = Math.min(0, ...points.map(({ tokens }) => tokens));
  const left = 10 + CHARACTER * `${most}`.length;
  const pitch = (RIGHT - left) / stops.length;
  const x = (index: number): number => left + pitch * (index + 0.5);
  const y = (tokens: number): number => BOTTOM - 8 - ((BOTTOM - TOP - 26) * (tokens - least)) / (most - least || 1);
  const fits = (texts: readonly string[]): boolean => texts.every(({ length }) => CHARACTER * length + 2 <= pitch);
  const [named, labelled] = [fits(points.map(({ name }) => name)), fits(points.map(({ label }) => label))];
  const ticks = [threshold, 0, most].filter((tick, index, all) =>
    all.slice(0, index).every((other) => Math.abs(y(other) - y(tick)) >= 11),
  );

  const stop = (point: PlotPoint, index: number): SVGTemplateResult => {
    const next = stops.at(index + 1);
    const centre = { x: x(index), y: y(point.tokens) };
    const label = next && { x: x(index + 0.5), y: y((point.tokens + next.tokens) / 2) };
    const aside = next && next.tokens !== point.tokens ? Math.sign(point.tokens - next.tokens) * 7 : 0;
    return svg`<g class="stop ${point.tooEarly ? 'too-early' : ''}" @click=${() => preview.reveal(point.range, point.state)}>
      <title>${point.name}: ${point.tokens}${point.tooEarly ? `, so ${taker} is enabled too early` : ''}</title>
      ${point.tooEarly ? svg`<path class="drop" d="M${centre.x},${centre.y}V${BOTTOM}" />` : nothing}
      <circle cx=${centre.x} cy=${centre.y} r=${point.tooEarly ? 4.5 : Math.min(3.2, pitch / 2)} />
      ${named ? text('tick', point.name, { x: centre.x, y: BOTTOM + 11 }) : nothing}
      ${labelled && label ? text('step', point.label, { x: label.x + aside, y: label.y - 8 }) : nothing}
    </g>`;
  };
  const early = points.filter(({ tooEarly }) => tooEarly).map(({ name }) => name);
  const where = early.slice(0, 4).join(', ') + (early.length > 4 ? ', …' : '');
  const caption = `Tokens on the place along the cycle. ${taker} needs ${threshold}`;
  return html`<figure class="plot">
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${caption}, and is enabled too early at ${where}.">
      <rect class="band" x=${left} y=${TOP} width=${RIGHT - left} height=${y(threshold) - TOP} />
      <path class="axis" d="M${left},${TOP}V${BOTTOM}H${RIGHT}" />
      <path class="threshold" d="M${left},${y(threshold)}H${RIGHT}" />
      ${ticks.map((tick) => text('tick value', `${tick}`, { x: left - 5, y: y(tick) }))}
      <polyline class="course" points=${stops.map(({ tokens }, index) => `${x(index)},${y(tokens)}`).join(' ')} />
      ${stops.map(stop)}
    </svg>
    <figcaption>
      <span>Tokens along the cycle${omitted > 0 ? `, without ${omitted} of its states` : ''}</span>
      <span class="key-band">enough for ${taker}: n = ${threshold}</span>
      ${early.length > 0 ? html`<span class="key-early">too early at ${where}</span>` : nothing}
    </figcaption>
  </figure>`;
}

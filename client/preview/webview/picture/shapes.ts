import { nothing, svg, type SVGTemplateResult } from 'lit-html';
import type { Point } from '../../../../server/protocol/preview.js';
import { angleOf, between, ORIGIN, towards } from '../layout/geometry.js';
import type { Route, Shape } from '../layout/types.js';

const coordinates = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;

export const translation = (point: Point): string => `translate(${coordinates(point)})`;

/** The line runs on into the head, so that no gap shows between them. */
export function linePath({ curve, tip }: Route): string {
  const [start, ...rest] = curve;
  const intoHead = between(curve[curve.length - 1], tip, 0.4);
  return `M${coordinates(start)}C${rest.map(coordinates).join(' ')}L${coordinates(intoHead)}`;
}

export function arrow(route: Route): SVGTemplateResult {
  const back = angleOf(route.tip, route.curve[route.curve.length - 1]);
  const head = [
    route.tip,
    towards(route.tip, back - 0.38, 10),
    towards(route.tip, back, 7.5),
    towards(route.tip, back + 0.38, 10),
  ];
  return svg`<path class="line" d=${linePath(route)} /><path class="head" d="M${head.map(coordinates).join('L')}Z" />`;
}

/** Around the origin, and larger by `margin` on every side. */
export function outline(className: string, { width, height, radius }: Shape, margin = 0): SVGTemplateResult {
  return svg`<rect class=${className} x=${-width / 2 - margin} y=${-height / 2 - margin}
    width=${width + 2 * margin} height=${height + 2 * margin} rx=${radius + margin} />`;
}

export function text(className: string, content: string, { x, y }: Point = ORIGIN): SVGTemplateResult {
  return svg`<text class=${className} x=${x.toFixed(1)} y=${y.toFixed(1)} dy="0.35em">${content}</text>`;
}

const MOST_DOTS = 5;

/** Dots while they can be counted at a glance, then a number. */
export function tokens(count: string): SVGTemplateResult | typeof nothing {
  const dots = Number(count);
  if (dots === 0) return nothing;
  if (dots > MOST_DOTS) {
    const short = count.length > 5 ? `${count[0]}e${count.length - 1}` : count;
    return text(short.length > 3 ? 'count small' : 'count', count.length > 5 ? `~${short}` : short);
  }
  const [radius, turn] = [
    [0, 0],
    [5.2, 0],
    [6, -Math.PI / 2],
    [7, Math.PI / 4],
    [8, -Math.PI / 2],
  ][dots - 1];
  const centres = Array.from({ length: dots }, (_, dot) => towards(ORIGIN, turn + (2 * Math.PI * dot) / dots, radius));
  const size = dots === 1 ? 4.2 : 3.4;
  return svg`${centres.map(({ x, y }) => svg`<circle class="token" cx=${x.toFixed(1)} cy=${y.toFixed(1)} r=${size} />`)}`;
}

/** A dot on the outline, for a node with a finding that its colour does not show. */
export function flag({ width, height, radius }: Shape): SVGTemplateResult {
  const inset = radius * (1 - Math.SQRT1_2);
  return svg`<circle class="flag" cx=${inset - width / 2} cy=${inset - height / 2} r="4" />`;
}

/** A small plate at a corner of a node. */
export function badge(className: string, content: string, { width, height }: Shape, side: 1 | -1): SVGTemplateResult {
  const plate = { ...ORIGIN, width: Math.max(15, 6.5 * content.length + 6), height: 15, radius: 7.5 };
  const corner = { x: width / 2 - 6 + plate.width / 2 - 4, y: side * (height / 2 - 2) };
  return svg`<g class="badge ${className}" transform=${translation(corner)}>
    ${outline('plate', plate)}${text('figure', content)}</g>`;
}

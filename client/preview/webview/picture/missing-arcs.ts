import { svg, type SVGTemplateResult } from 'lit-html';
import type { Point, Witness } from '../../../../server/protocol/preview.js';
import { spotsAlong } from '../layout/finish.js';
import { angleOf, boxAt, cheapest, distance, plus, minus, towards } from '../layout/geometry.js';
import { Occupancy } from '../layout/occupancy.js';
import { bentArrow, loopArrow } from '../layout/routes.js';
import type { Box, Route, Shape } from '../layout/types.js';
import type { Drawn } from './pane.js';
import { arrow, outline, text, translation } from './shapes.js';
import { labelSize, shorten } from './sketch.js';

/** An arc that a witness misses. It is fitted into the picture as it stands, so that nothing else moves. */
export interface Ghost {
  readonly route: Route;
  readonly text: string;
  readonly description: string;
  readonly label: Box;
  /** The question mark where an arc without a target ends. */
  readonly end?: Shape;
}

const ANGLES = Array.from({ length: 24 }, (_, step) => (step * Math.PI) / 12);

export function ghostsOf(drawn: Drawn, witness: Witness | undefined): Ghost[] {
  const { picture, layout, sketch } = drawn;
  const shapeOf = (id?: string): Shape | undefined => layout.nodes[picture.nodes.findIndex((node) => node.id === id)];
  const nameOf = (id?: string): string | undefined => picture.nodes.find((node) => node.id === id)?.name;
  if (!witness?.missingArcs?.length) return [];
  const taken = new Occupancy(layout.nodes);
  for (const route of [...layout.edges, ...(layout.entry ? [layout.entry] : [])]) taken.addRoute(route);
  layout.edges.forEach(({ label }, edge) => label && taken.addLabel(boxAt(label, sketch.edges[edge].label)));

  return witness.missingArcs.flatMap((arc): Ghost | [] => {
    const [source, target] = [shapeOf(arc.source), shapeOf(arc.target)];
    if (!source) return [];
    const before = picture.edges.filter((edge) => edge.target === arc.source).map((edge) => edge.source);
    const twin = picture.edges.find(
      ({ id, source, text }) => text === arc.text && before.includes(source) && witness.elements.includes(id),
    );
    const [from, to] = [shapeOf(twin?.source), shapeOf(twin?.target)];
    const corner = from && to && from !== to ? plus(source, minus(to, from)) : undefined;
    const { route, end } = cheapest(
      target ? waysTo(source, target) : waysOut(source, corner),
      (way) => taken.crossedBy(way.route) + (way.end ? 4 * taken.hiddenBy(way.end) : 0) + way.cost,
    );
    taken.addRoute(route);
    if (end) taken.addLabel(end);
    const { box } = cheapest(spotsAlong(route, labelSize(arc.text)), (spot) => taken.hiddenBy(spot.box) + spot.cost);
    taken.addLabel(box);
    const description = `Missing arc ${arc.text} from ${nameOf(arc.source)}${target ? ` to ${nameOf(arc.target)}` : ''}`;
    return { route, end, label: box, text: shorten(arc.text), description };
  });
}

export function ghostBoxes(drawn: Drawn, witness: Witness | undefined): Box[] {
  return ghostsOf(drawn, witness).flatMap(({ label, end }) => (end ? [label, end] : [label]));
}

interface Way {
  readonly route: Route;
  readonly end?: Shape;
  readonly cost: number;
}

function waysTo(source: Shape, target: Shape): Way[] {
  if (source === target) return ANGLES.map((angle) => ({ route: loopArrow(source, angle), cost: 0 }));
  return [0, 18, -18, 36, -36, 60, -60].map((bend) => ({
    route: bentArrow(source, target, bend),
    cost: Math.abs(bend),
  }));
}

/** Best towards the corner that would complete a parallelogram, so that the diamond can be seen. */
function waysOut(source: Shape, corner: Point | undefined): Way[] {
  const liked = corner && angleOf(source, corner);
  const length = source.width / 2 + 56;
  return ANGLES.map((turn) => {
    const centre = towards(source, (liked ?? 0) + turn, length);
    const end = { ...centre, width: 24, height: 24, radius: 12 };
    return { route: bentArrow(source, end, 0), end, cost: corner ? 3 * distance(centre, corner) : 0 };
  });
}

export function ghostView({ route, label, end, text: name, description }: Ghost): SVGTemplateResult {
  return svg`<g class="missing" role="img" aria-label=${description}>
    ${arrow(route)}${text('label', name, label)}
    ${end && svg`<g transform=${translation(end)}>${outline('body', end)}${text('name', '?')}</g>`}
  </g>`;
}

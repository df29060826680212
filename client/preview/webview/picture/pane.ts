import type { ElementId, Picture, Point, Witness } from '../../../../server/protocol/preview.js';
import { boundsOf, boxAt, pointOn } from '../layout/geometry.js';
import { Layouter } from '../layout/layouter.js';
import type { Box, Layout, LayoutStyle } from '../layout/types.js';
import { ghostBoxes } from './missing-arcs.js';
import { letter, type Lettered } from './sketch.js';
import { Viewport, type View } from './viewport.js';

export interface Drawn extends Lettered {
  readonly layout: Layout;
}

export interface PaneMemory {
  readonly style: LayoutStyle;
  readonly positions: Readonly<Record<ElementId, Point>>;
  readonly centre?: readonly ElementId[];
  readonly view?: View;
}

interface PaneEvents {
  redraw(): void;
  remember(): void;
}

/** One picture with its layout and its view. The old drawing stays until the new one has been laid out. */
export class Pane {
  drawn?: Drawn;
  failure?: string;
  style: LayoutStyle = 'automatic';
  positions: PaneMemory['positions'] = {};
  centre?: readonly ElementId[];
  /** The element that had the keyboard's focus last. */
  focused?: ElementId;
  readonly viewport: Viewport;
  private readonly layouter = new Layouter();
  private witness?: Witness;
  private overridesView = false;
  private wanted?: { readonly key: string; lettered: Lettered; layout?: Layout };

  constructor(private readonly events: PaneEvents) {
    this.viewport = new Viewport(events.remember);
  }

  get busy(): boolean {
    return this.wanted !== undefined && !this.wanted.layout && this.failure === undefined;
  }

  show(picture: Picture): void {
    const lettered = letter(picture);
    const key = JSON.stringify([this.style, lettered.sketch]);
    const moved = String(picture.excerpt?.centre) !== String(this.centre);
    this.centre = picture.excerpt?.centre;
    if (this.wanted?.key === key) {
      this.wanted.lettered = lettered;
      if (this.wanted.layout) this.drawn = { ...lettered, layout: this.wanted.layout };
      return;
    }

    const wanted = (this.wanted = { key, lettered });
    const task = { sketch: lettered.sketch, style: this.style, frame: this.viewport.size, previous: this.positions };
    this.failure = undefined;
    if (moved) this.viewport.reset();
    this.layouter.order(task, (reply) => {
      if (this.wanted !== wanted) return;
      if ('failure' in reply) [this.failure, this.drawn] = [reply.failure, undefined];
      else this.adopt(wanted.lettered, (this.wanted.layout = reply.layout));
      this.events.redraw();
    });
  }

  restyle(style: LayoutStyle): void {
    this.style = style;
    this.positions = {};
    this.viewport.reset();
    if (this.wanted) this.show(this.wanted.lettered.picture);
    this.events.redraw();
  }

  reset(memory?: PaneMemory): void {
    this.drawn = this.wanted = this.failure = this.focused = this.witness = undefined;
    this.style = memory?.style ?? 'automatic';
    this.positions = memory?.positions ?? {};
    this.centre = memory?.centre;
    this.viewport.reset(memory?.view);
  }

  memory(): PaneMemory {
    return { style: this.style, positions: this.positions, centre: this.centre, view: this.viewport.chosen };
  }

  focus(id: ElementId): void {
    const box = this.boxes().get(id);
    if (box) this.viewport.bringIntoSight(box);
    this.focused = id;
    this.events.redraw();
    document.querySelector<SVGElement>(`.element[data-id="${CSS.escape(id)}"]`)?.focus({ preventScroll: true });
  }

  /** Keeps the pane's share of a witness in sight. Only one that has just been chosen overrides the user's own view. */
  feature(witness: Witness | undefined, justChosen: boolean): void {
    this.witness = witness;
    this.overridesView ||= justChosen;
    if (!this.busy) this.frame();
  }

  /** Where each element is drawn, nodes first. An edge stands at its label. */
  boxes(): Map<ElementId, Box> {
    if (!this.drawn) return new Map();
    const { picture, layout } = this.drawn;
    return new Map([
      ...picture.nodes.map(({ id }, node): [ElementId, Box] => [id, layout.nodes[node]]),
      ...picture.edges.map(({ id }, edge): [ElementId, Box] => {
        const { label, curve } = layout.edges[edge];
        return [id, boxAt(label ?? pointOn(curve, 0.5), { width: 16, height: 16 })];
      }),
    ]);
  }

  private frame(): void {
    const { drawn, witness, viewport } = this;
    if (!drawn) return;
    const all = this.boxes();
    const boxes = [...(witness?.elements ?? []).flatMap((id) => all.get(id) ?? []), ...ghostBoxes(drawn, witness)];
    const detail = boxes.length > 0 ? boundsOf(boxes) : undefined;
    viewport.frame(boundsOf([drawn.layout.bounds, ...boxes]), detail);
    if (detail && viewport.chosen && this.overridesView) viewport.bringIntoSight(detail);
    this.overridesView = false;
  }

  private adopt(lettered: Lettered, layout: Layout): void {
    this.drawn = { ...lettered, layout };
    this.positions = Object.fromEntries(lettered.sketch.nodes.map(({ id }, node) => [id, pointOf(layout.nodes[node])]));
    this.frame();
    this.events.remember();
  }
}

function pointOf({ x, y }: Point): Point {
  return { x: Math.round(x), y: Math.round(y) };
}

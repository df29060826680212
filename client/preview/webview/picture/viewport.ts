import { select } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent } from 'd3-zoom';
import type { Point } from '../../../../server/protocol/preview.js';
import type { Box, Size } from '../layout/types.js';

/** The point of the picture in the middle of the pane, and the magnification there. */
export interface View extends Point {
  readonly scale: number;
}

const PADDING = 18;
const LARGEST_FIT = 1.3;
const SMALLEST_READABLE = 0.65;

/** Pans and zooms one picture. */
export class Viewport {
  /** Absent until the user pans or zooms. Until then the picture is kept in sight. */
  chosen?: View;
  private view?: View;
  private bounds?: Box;
  private detail?: Box;
  private canvas?: SVGSVGElement;
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent([0.05, 6]).clickDistance(4);
  private readonly resizes = new ResizeObserver(() => this.restore());

  constructor(private readonly onChosen: () => void) {
    this.behaviour.on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      this.canvas?.querySelector('.world')?.setAttribute('transform', transform.toString());
      const [x, y] = transform.invert([this.size.width / 2, this.size.height / 2]);
      this.view = { x, y, scale: transform.k };
      if (sourceEvent) this.chosen = this.view;
    });
    this.behaviour.on('end', ({ sourceEvent }: D3ZoomEvent<SVGSVGElement, unknown>) => sourceEvent && onChosen());
  }

  get size(): Size {
    return { width: this.canvas?.clientWidth || 500, height: this.canvas?.clientHeight || 500 };
  }

  /** For lit-html's `ref`. */
  readonly attach = (canvas: Element | undefined): void => {
    this.resizes.disconnect();
    this.canvas = canvas instanceof SVGSVGElement ? canvas : undefined;
    if (!this.canvas) return;
    // Two quick clicks on a transition fire it twice.
    select(this.canvas).call(this.behaviour).on('dblclick.zoom', null);
    this.resizes.observe(this.canvas);
  };

  reset(chosen?: View): void {
    this.chosen = chosen;
    this.view = this.bounds = this.detail = undefined;
  }

  /** After an edit the view stays put, unless nobody chose it and the picture has outgrown it or shrunk away. */
  frame(bounds: Box, detail?: Box): void {
    [this.bounds, this.detail] = [bounds, detail];
    const [view, wanted] = [this.view, this.wanted(bounds)];
    const serves = view && (this.chosen ?? (this.shows(wanted) && view.scale > 0.7 * this.fitting(wanted).scale));
    if (!serves) this.restore();
  }

  fit(): void {
    this.choose(this.bounds && this.detail ? this.fitting(this.bounds) : undefined);
  }

  zoomBy(factor: number): void {
    const [least, most] = this.behaviour.scaleExtent();
    if (this.view) this.choose({ ...this.view, scale: Math.min(Math.max(this.view.scale * factor, least), most) });
  }

  /** By screen pixels. */
  panBy({ x, y }: Point): void {
    const { view } = this;
    if (view) this.choose({ ...view, x: view.x + x / view.scale, y: view.y + y / view.scale });
  }

  /** Moves only if it has to, and never magnifies. */
  bringIntoSight(box: Box): void {
    if (!this.view || this.shows(box)) return;
    const scale = Math.min(this.view.scale, this.fitting(box).scale);
    this.choose({ x: box.x, y: box.y, scale });
  }

  private choose(view: View | undefined): void {
    this.chosen = view;
    this.restore();
    this.onChosen();
  }

  private restore(): void {
    const view = this.chosen ?? (this.bounds && this.fitting(this.wanted(this.bounds)));
    if (!view || !this.canvas) return;
    const { width, height } = this.size;
    const transform = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(view.scale)
      .translate(-view.x, -view.y);
    this.behaviour.transform(select(this.canvas), transform);
  }

  /** The whole picture, or only its detail with some surroundings if the whole would be too small to read. */
  private wanted(bounds: Box): Box {
    const { detail, size } = this;
    if (!detail || this.fitting(bounds).scale >= SMALLEST_READABLE) return bounds;
    const side = (name: keyof Size): number =>
      Math.min(Math.max(detail[name] + 60, size[name] - 2 * PADDING), bounds[name]);
    const [width, height] = [side('width'), side('height')];
    const within = (centre: number, middle: number, slack: number): number =>
      Math.min(Math.max(centre, middle - slack / 2), middle + slack / 2);
    return {
      x: within(detail.x, bounds.x, bounds.width - width),
      y: within(detail.y, bounds.y, bounds.height - height),
      width,
      height,
    };
  }

  private fitting({ x, y, width, height }: Box): View {
    const room = (side: number): number => Math.max(side - 2 * PADDING, PADDING);
    return { x, y, scale: Math.min(room(this.size.width) / width, room(this.size.height) / height, LARGEST_FIT) };
  }

  private shows(box: Box): boolean {
    const { view, size } = this;
    return (
      view !== undefined &&
      (Math.abs(box.x - view.x) + box.width / 2) * view.scale <= size.width / 2 &&
      (Math.abs(box.y - view.y) + box.height / 2) * view.scale <= size.height / 2
    );
  }
}

import type { ElementId, Point } from '../../../../server/protocol/preview.js';
import { cheapest, minus, ORIGIN, plus } from '../layout/geometry.js';
import type { Pane } from './pane.js';

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const PAN_STEP = 48;
export const ZOOM_STEP = 1.3;

/** What a key does to the view, if anything. */
export function viewAction({ key, shiftKey }: KeyboardEvent, { viewport }: Pane): (() => void) | undefined {
  const arrow = ARROWS[key];
  if (arrow && shiftKey) return () => viewport.panBy(plus(ORIGIN, arrow, PAN_STEP));
  if (key === '+' || key === '=') return () => viewport.zoomBy(ZOOM_STEP);
  if (key === '-') return () => viewport.zoomBy(1 / ZOOM_STEP);
  return key === '0' ? () => viewport.fit() : undefined;
}

/** Where a key takes the focus. Arrows go by the picture; Page Up and Page Down go through all elements in order. */
export function focusTarget(key: string, from: ElementId, pane: Pane): ElementId | undefined {
  const boxes = pane.boxes();
  const ids = [...boxes.keys()];
  const index = { Home: 0, End: -1, PageUp: ids.indexOf(from) - 1, PageDown: ids.indexOf(from) + 1 }[key];
  if (index !== undefined) return ids.at(index % ids.length);

  const [arrow, start] = [ARROWS[key], boxes.get(from)];
  if (!arrow || !start) return undefined;
  const ahead = [...boxes].flatMap(([id, box]) => {
    const { x, y } = minus(box, start);
    const [along, aside] = [x * arrow.x + y * arrow.y, Math.abs(x * arrow.y - y * arrow.x)];
    return along > 1 ? { id, cost: along + 2 * aside } : [];
  });
  return ahead.length > 0 ? cheapest(ahead, ({ cost }) => cost).id : from;
}

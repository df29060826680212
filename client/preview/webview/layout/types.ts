import type { ElementId, Point } from '../../../../server/protocol/preview.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are the centre. */
export interface Box extends Point, Size {}

/** A box with rounded corners: a circle, a pill or a transition. */
export interface Shape extends Box {
  readonly radius: number;
}

/** A picture reduced to its sizes. No text of the user's reaches Graphviz. */
export interface Sketch {
  readonly kind: 'lts' | 'net';
  readonly nodes: readonly SketchNode[];
  readonly edges: readonly SketchEdge[];
}

export interface SketchNode extends Size {
  readonly id: ElementId;
  readonly radius: number;
  /** The text beside the node. */
  readonly caption?: Size;
  readonly position?: Point;
  readonly initial?: true;
}

export interface SketchEdge {
  readonly source: number;
  readonly target: number;
  readonly label?: Size;
}

export type LayoutStyle = 'automatic' | 'layers' | 'springs';

export interface LayoutTask {
  readonly sketch: Sketch;
  readonly style: LayoutStyle;
  /** The room in which the picture will be shown. */
  readonly frame: Size;
  /** Where the nodes were before an edit. They move as little as they can. */
  readonly previous: Readonly<Record<ElementId, Point>>;
}

/** Cubic Bézier segments as 3k + 1 points, and then an arrowhead from the last of them to `tip`. */
export interface Route {
  readonly curve: readonly Point[];
  readonly tip: Point;
}

/** Nodes and edges are in the order of the sketch. */
export interface Layout {
  readonly nodes: readonly (Shape & { readonly caption?: Point })[];
  readonly edges: readonly EdgeLayout[];
  /** The arrow at the initial state. */
  readonly entry?: Route;
  readonly bounds: Box;
  /** About the area in which texts lie on something else. */
  readonly hidden: number;
}

/** Parallel edges share a route, and their labels form a list. */
export interface EdgeLayout extends Route {
  readonly label?: Point;
  readonly comma?: boolean;
}

/** Where the nodes go, and the routes of those bundles for which the method has its own. */
export interface Placement {
  readonly centres: readonly Point[];
  /** On a grid, which is worth a crossing or so. */
  readonly tidy?: boolean;
  readonly routes?: readonly (Route | undefined)[];
}

import { nothing, svg, type SVGTemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import type {
  ElementId,
  PictureEdge,
  PictureNode,
  PreviewFinding,
  Witness,
} from '../../../../server/protocol/preview.js';
import { minus } from '../layout/geometry.js';
import { ghostsOf, ghostView } from './missing-arcs.js';
import type { Drawn } from './pane.js';
import { arrow, badge, flag, linePath, outline, text, tokens, translation } from './shapes.js';
import { shorten } from './sketch.js';

/** What changes in a picture without a new layout. */
export interface Emphasis {
  readonly witness?: Witness;
  readonly marks: ReadonlyMap<ElementId, PreviewFinding>;
  readonly underCursor: ReadonlySet<ElementId>;
  readonly tokens: Readonly<Record<ElementId, string>>;
  readonly enabled: ReadonlySet<ElementId>;
  readonly current: ReadonlySet<ElementId>;
}

/** `tabStop` is the one element that the Tab key reaches; the arrow keys go on from there. */
export function drawing(drawn: Drawn, emphasis: Emphasis, tabStop?: ElementId): SVGTemplateResult {
  const { picture, layout, lettering } = drawn;
  const names = new Map(picture.nodes.map(({ id, name }) => [id, name]));
  const witnessed = new Set(emphasis.witness?.elements);
  const inFocus = [...picture.nodes, ...picture.edges].some(({ id }) => witnessed.has(id));

  function element(id: ElementId, kind: string, description: string, content: SVGTemplateResult): SVGTemplateResult {
    const mark = emphasis.marks.get(id);
    const flags = {
      marked: mark !== undefined,
      witness: witnessed.has(id),
      faded: inFocus && !witnessed.has(id) && !mark,
      cursor: emphasis.underCursor.has(id),
      enabled: emphasis.enabled.has(id),
      current: emphasis.current.has(id),
    };
    const classes = [kind, mark?.severity ?? '', ...Object.entries(flags).flatMap(([name, on]) => (on ? name : []))];
    const said = [
      description,
      flags.enabled && 'enabled',
      flags.current && 'current',
      flags.witness && 'in the witness',
    ];
    const label = said.filter(Boolean).join(', ') + (mark ? `. ${mark.message}` : '');
    return svg`<g class="element ${classes.join(' ')}" data-id=${id} role="button" aria-label=${label}
      tabindex=${id === tabStop ? 0 : -1}><title>${label}</title>${content}</g>`;
  }

  function edgeView(edge: PictureEdge, index: number): SVGTemplateResult {
    const route = layout.edges[index];
    const ends = `from ${names.get(edge.source)} to ${names.get(edge.target)}`;
    const description = picture.kind === 'lts' ? `Arc ${edge.text} ${ends}` : `Arc ${ends}, weight ${edge.text || 1}`;
    const label = route.label && text('label', shorten(edge.text) + (route.comma ? ',' : ''), route.label);
    return element(
      edge.id,
      'edge',
      description,
      svg`<path class="halo" d=${linePath(route)} />${arrow(route)}${label}`,
    );
  }

  function nodeView(node: PictureNode, index: number): SVGTemplateResult {
    const shape = layout.nodes[index];
    const { inside, caption } = lettering.get(node.id) ?? {};
    const count = node.kind === 'place' ? (emphasis.tokens[node.id] ?? '0') : undefined;
    const pinned = emphasis.witness?.badges?.[node.id];
    const content = svg`<g transform=${translation(shape)}>
      ${outline('halo', shape, 3)}${outline('body', shape)}
      ${inside === undefined ? nothing : text('name', inside)}
      ${caption === undefined || !shape.caption ? nothing : text('caption', caption, minus(shape.caption, shape))}
      ${count === undefined ? nothing : tokens(count)}
      ${emphasis.marks.has(node.id) ? flag(shape) : nothing}
      ${node.hiddenArcs ? badge('more', `+${node.hiddenArcs}`, shape, 1) : nothing}
      ${pinned === undefined ? nothing : badge('pinned', shorten(pinned), shape, -1)}
    </g>`;
    return element(node.id, `node ${node.kind}${node.initial ? ' initial' : ''}`, describe(node, count), content);
  }

  return svg`
    ${layout.entry && svg`<g class="entry ${inFocus ? 'faded' : ''}" aria-hidden="true">${arrow(layout.entry)}</g>`}
    ${repeat(picture.edges, ({ id }) => id, edgeView)}
    ${repeat(picture.nodes, ({ id }) => id, nodeView)}
    ${ghostsOf(drawn, emphasis.witness).map(ghostView)}`;
}

function describe({ kind, name, note, initial, hiddenArcs }: PictureNode, count: string | undefined): string {
  return [
    `${{ state: initial ? 'Initial state' : 'State', place: 'Place', transition: 'Transition' }[kind]} ${name}`,
    note !== undefined && `${kind === 'state' ? 'marking' : 'label'} ${note}`,
    count !== undefined && `${count} ${count === '1' ? 'token' : 'tokens'}`,
    hiddenArcs && `${hiddenArcs} more ${hiddenArcs === 1 ? 'arc' : 'arcs'} not shown`,
  ]
    .filter(Boolean)
    .join(', ');
}

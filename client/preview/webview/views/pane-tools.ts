import { html, nothing, type TemplateResult } from 'lit-html';
import type { PaneName, Scene } from '../../../../server/protocol/preview.js';
import type { LayoutStyle } from '../layout/types.js';
import type { Emphasis } from '../picture/drawing.js';
import { exportSvg } from '../picture/export-svg.js';
import { ZOOM_STEP } from '../picture/keyboard.js';
import type { Pane } from '../picture/pane.js';
import type { Preview } from '../preview.js';
import { NO_TRACE } from '../token-game.js';
import { icon, iconButton } from './icons.js';

const STYLES: readonly (readonly [LayoutStyle, string])[] = [
  ['automatic', 'Automatic layout'],
  ['layers', 'Lay out in layers'],
  ['springs', 'Lay out by springs'],
];

export function paneBar(
  preview: Preview,
  scene: Scene,
  name: PaneName,
  title: string,
  emphasis: Emphasis,
): TemplateResult {
  const { drawn } = preview.panes[name];
  return html`<div class="bar">
    ${name === 'net' && scene.nets.length > 1 ? netPicker(preview, scene) : html`<h2 title=${title}>${title}</h2>`}
    <span class="summary">${drawn?.picture.summary}</span>
    ${name === 'net' ? graphToggle(preview) : nothing}
    ${name === 'graph' ? iconButton('close', 'Close the graph', () => preview.choose({ withGraph: false })) : nothing}
    ${menu(preview, name, emphasis)}
  </div>`;
}

export function zoomTools({ viewport }: Pane): TemplateResult {
  return html`<div class="zoom" role="group" aria-label="Zoom">
    ${iconButton('zoomOut', 'Zoom out', () => viewport.zoomBy(1 / ZOOM_STEP))}
    ${iconButton('fit', 'Fit the picture', () => viewport.fit())}
    ${iconButton('zoomIn', 'Zoom in', () => viewport.zoomBy(ZOOM_STEP))}
  </div>`;
}

function netPicker(preview: Preview, { nets, shownNet }: Scene): TemplateResult {
  const picked = ({ target }: Event): void => {
    if (target instanceof HTMLSelectElement) preview.choose({ net: target.value, trace: NO_TRACE, attention: 'game' });
  };
  return html`<select aria-label="Inserted net" @change=${picked}>
    ${nets.map(({ key, title }) => html`<option value=${key} .selected=${key === shownNet}>${title}</option>`)}
  </select>`;
}

function graphToggle(preview: Preview): TemplateResult {
  const { withGraph } = preview.choices;
  const label = 'Show the reachability or coverability graph';
  return html`<button
    class="tool"
    title=${label}
    aria-label=${label}
    aria-pressed=${withGraph}
    @click=${() => preview.choose({ withGraph: !withGraph })}
  >
    ${icon('graph')}
  </button>`;
}

/** A popover, so the browser closes it on Escape or a click elsewhere, and puts it next in the tab order. */
function menu(preview: Preview, name: PaneName, emphasis: Emphasis): TemplateResult {
  const pane = preview.panes[name];
  const { drawn } = pane;
  const id = `menu-${name}`;
  const item = (label: string, action: () => void, chosen?: boolean): TemplateResult =>
    html`<button popovertarget=${id} ?disabled=${!drawn} aria-pressed=${chosen ?? nothing} @click=${action}>
      ${icon('yes')}${label}
    </button>`;
  return html`<button class="tool" title="Export and layout" aria-label="Export and layout" popovertarget=${id}>
      ${icon('more')}
    </button>
    <div class="menu" id=${id} popover role="group" aria-label="Export and layout">
      ${item('Export as SVG…', () => drawn && preview.exportSvg(name, exportSvg(drawn, emphasis)))}
      ${item('Export as DOT…', () => preview.exportText(name, 'dot'))}
      ${item('Export as TikZ…', () => preview.exportText(name, 'tikz'))}
      <hr />
      ${STYLES.map(([style, label]) => item(label, () => pane.restyle(style), pane.style === style))}
    </div>`;
}

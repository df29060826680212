import { html, nothing, type TemplateResult } from 'lit-html';
import { ref } from 'lit-html/directives/ref.js';
import type { ElementId, PaneName, Scene } from '../../../../server/protocol/preview.js';
import { drawing, type Emphasis } from '../picture/drawing.js';
import { focusTarget, viewAction } from '../picture/keyboard.js';
import type { Preview } from '../preview.js';
import { afterFiring, atStep } from '../token-game.js';
import { gameBar } from './game-bar.js';
import { icon } from './icons.js';
import { paneBar, zoomTools } from './pane-tools.js';

const KEYS = 'Arrow keys move between elements, Enter shows the text or fires, plus and minus zoom, 0 fits.';

export function paneView(preview: Preview, scene: Scene, name: PaneName, emphasis: Emphasis): TemplateResult {
  const pane = preview.panes[name];
  const { drawn } = pane;
  const supplied = scene[name];
  const picture = supplied && 'nodes' in supplied ? supplied : undefined;
  const title = (picture ?? drawn?.picture)?.title ?? 'Reachability graph';
  const failure = supplied?.kind === 'failed' ? supplied.message : pane.failure && `The layout failed: ${pane.failure}`;
  const busy = pane.busy || supplied?.kind === 'pending';
  const boxes = pane.boxes();
  const tabStop = pane.focused !== undefined && boxes.has(pane.focused) ? pane.focused : drawn?.picture.nodes[0]?.id;
  const notice = drawn?.picture.excerpt?.notice;
  return html`<section
    class="pane ${picture ? '' : 'outdated'}"
    data-pane=${name}
    aria-label=${title}
    aria-busy=${busy}
  >
    ${paneBar(preview, scene, name, title, emphasis)}
    <div class="frame">
      <svg
        class="canvas"
        role="application"
        aria-roledescription="diagram"
        aria-label="${title}: ${drawn?.picture.summary}"
        aria-description=${KEYS}
        ${ref(pane.viewport.attach)}
        @click=${(event: Event) => activate(preview, name, elementAt(event))}
        @keydown=${(event: KeyboardEvent) => pressed(preview, name, event)}
        @focusin=${(event: Event) => (pane.focused = elementAt(event))}
      >
        <g class="world">${drawn && drawing(drawn, emphasis, tabStop)}</g>
      </svg>
      ${failure === undefined ? nothing : html`<p class="placeholder">${failure}</p>`}
      ${drawn?.picture.nodes.length === 0 ? html`<p class="placeholder">This net has no places or transitions.</p>` : nothing}
      ${busy ? html`<span class="busy">${icon('pending')}</span>` : nothing} ${drawn && zoomTools(pane)}
    </div>
    ${notice && html`<p class="notice" title=${notice}>${notice}</p>`}
    ${name === 'net' ? gameBar(preview, scene.game) : nothing}
  </section>`;
}

function elementAt({ target }: Event): ElementId | undefined {
  return target instanceof Element ? target.closest<SVGElement>('.element')?.dataset.id : undefined;
}

function activate(preview: Preview, name: PaneName, id: ElementId | undefined): void {
  const { nodes = [], edges = [] } = preview.panes[name].drawn?.picture ?? {};
  const element = [...nodes, ...edges].find((candidate) => candidate.id === id);
  if (!element) return;
  const fires = 'name' in element && !preview.broken && preview.scene?.game?.enabled.includes(element.id);
  preview.reveal(element.range, fires ? undefined : element.id);
  if (fires) preview.play(afterFiring(preview.choices.trace, element.name));
}

function pressed(preview: Preview, name: PaneName, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const pane = preview.panes[name];
  const { trace } = preview.choices;
  const from = elementAt(event);
  const action = viewAction(event, pane);
  const target = from === undefined ? undefined : focusTarget(event.key, from, pane);
  if (action) action();
  else if (event.key === 'Enter' || event.key === ' ') activate(preview, name, from);
  else if (event.key === 'Backspace') preview.play(atStep(trace, trace.step - 1));
  else if (target !== undefined) pane.focus(target);
  else return;
  event.preventDefault();
}

import { html, nothing, type TemplateResult } from 'lit-html';
import type { Broken, Scene } from '../../../../server/protocol/preview.js';
import { PANE_NAMES, type Preview } from '../preview.js';
import { emphasisOf, selectedWitness } from '../selection.js';
import { findingsView } from './findings.js';
import { icon, type IconName } from './icons.js';
import { paneView } from './pane.js';
import { propertiesView } from './properties.js';

export function pageView(preview: Preview): TemplateResult {
  const { scene, broken, choices } = preview;
  const deselect = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' && !document.querySelector(':popover-open')) preview.choose({ selected: undefined });
  };
  const size =
    choices.drawer === 'findings' && scene && selectedWitness(scene, choices)
      ? 'derivation'
      : (choices.drawer ?? 'closed');
  return html`<div class="page ${broken ? 'broken' : ''}" @keydown=${deselect}>
    <header role="status">${statusView(preview)}</header>
    ${
      scene
        ? html`<div class="content drawer-${size}">${stageView(preview, scene)}${drawerView(preview, scene)}</div>`
        : html`<p class="placeholder">${broken && 'The picture appears as soon as the text has no errors.'}</p>`
    }
  </div>`;
}

const TONES: Readonly<Record<Scene['verdict']['tone'], IconName>> = {
  good: 'good',
  bad: 'warning',
  neutral: 'information',
  pending: 'pending',
};

function statusView(preview: Preview): TemplateResult {
  const { scene, fileName } = preview;
  const problem = preview.broken ?? scene?.netProblem;
  if (problem) return problemView(preview, problem);
  const { tone, text } = scene?.verdict ?? { tone: 'pending', text: `Reading ${fileName}…` };
  return html`${icon(TONES[tone])}<span class="verdict" title=${text}>${text}</span>
    <span class="model-name" title=${scene?.name ?? nothing}>${scene?.name}</span>
    ${scene?.verdict.offersNet ? html`<button class="action" @click=${() => preview.synthesize()}>Insert the net</button>` : nothing}`;
}

function problemView(preview: Preview, { message, range }: Broken): TemplateResult {
  const text = range ? `Line ${range.start.line + 1}: ${message}` : message;
  return html`${icon('error')}<button class="problem" title=${text} @click=${() => preview.reveal(range)}>
      ${text}
    </button>`;
}

function stageView(preview: Preview, scene: Scene): TemplateResult {
  const emphasis = emphasisOf(scene, preview.choices);
  const shown = PANE_NAMES.filter((name) => scene[name] ?? preview.panes[name].drawn);
  return html`<main class="stage">
    <div class="panes panes-${shown.length}">
      ${PANE_NAMES.map((name) => (shown.includes(name) ? paneView(preview, scene, name, emphasis) : nothing))}
    </div>
  </main>`;
}

function drawerView(preview: Preview, scene: Scene): TemplateResult {
  const { drawer } = preview.choices;
  const tab = (name: typeof drawer, title: string, count = 0): TemplateResult =>
    html`<button
      class="tab"
      aria-expanded=${drawer === name}
      aria-controls="drawer-body"
      @click=${() => preview.choose({ drawer: drawer === name ? undefined : name })}
    >
      ${title}${count > 0 ? html`<span class="tally">${count}</span>` : nothing}
    </button>`;
  return html`<aside class="drawer" aria-label="Findings and properties">
    <nav>${tab('findings', 'Findings', scene.findings.length)}${tab('properties', 'Properties')}</nav>
    <div id="drawer-body" ?hidden=${drawer === undefined}>
      ${drawer === 'findings' ? findingsView(preview, scene) : drawer && propertiesView(preview)}
    </div>
  </aside>`;
}

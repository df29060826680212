import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import type { Passage, Phrase, PreviewFinding, Scene, Witness } from '../../../../server/protocol/preview.js';
import type { Preview } from '../preview.js';
import { atStep, traceOf } from '../token-game.js';
import { icon } from './icons.js';
import { plotView } from './plot.js';

export function findingsView(preview: Preview, { findings, verdict }: Scene): TemplateResult {
  if (findings.length === 0) {
    return html`<p class="empty">${verdict.tone === 'pending' ? 'Analysing…' : 'Nothing to report.'}</p>`;
  }
  return html`<ul class="findings" aria-label="Findings">
    ${repeat(
      findings,
      ({ key }) => key,
      (finding) => findingView(preview, finding),
    )}
  </ul>`;
}

function findingView(preview: Preview, finding: PreviewFinding): TemplateResult {
  const { key, code, severity, message, witness, range } = finding;
  const selected = preview.choices.selected === key;
  const toggle = (): void => {
    if (selected) return preview.choose({ selected: undefined });
    preview.select(key, witness);
    preview.reveal(range);
  };
  return html`<li class="finding ${severity}" data-code=${code}>
    <button class="headline" aria-expanded=${selected} @click=${toggle}>
      ${icon(code === 'solvable' ? 'good' : severity)}<span class="message">${message}</span>${icon('forward')}
    </button>
    ${selected ? derivation(preview, finding) : nothing}
  </li>`;
}

function derivation(preview: Preview, { code, details, plot, witness }: PreviewFinding): TemplateResult {
  return html`<div class="derivation">
    ${plot && plotView(preview, plot)} ${details.map((passage) => passageView(preview, passage))}
    <footer>${replayButton(preview, witness)}<code class="code">${code}</code></footer>
  </div>`;
}

export function replayButton(preview: Preview, { replay }: Witness): TemplateResult | typeof nothing {
  const trace = replay && traceOf(replay);
  if (!trace?.moves.length) return nothing;
  return html`<button class="action" @click=${() => preview.replay(atStep(trace, 0))}>${icon('play')}Replay</button>`;
}

function passageView(preview: Preview, passage: Passage): TemplateResult {
  const line = (phrases: readonly Phrase[]): unknown => phrases.map((phrase) => phraseView(preview, phrase));
  if (passage.kind === 'paragraph') return html`<p>${line(passage.content)}</p>`;
  // The lines of a derivation bring their own numbers, such as (1).
  const opening = passage.items.at(0)?.at(0);
  const numbered = typeof opening === 'string' && opening.startsWith('(');
  return html`<ul class=${numbered ? 'numbered' : nothing}>
    ${passage.items.map((item) => html`<li>${line(item)}</li>`)}
  </ul>`;
}

function phraseView(preview: Preview, phrase: Phrase): TemplateResult | string {
  if (typeof phrase === 'string') return phrase;
  const { text } = phrase;
  if (phrase.kind !== 'link')
    return phrase.kind === 'strong' ? html`<strong>${text}</strong>` : html`<code>${text}</code>`;
  const follow = (): void => preview.reveal(phrase.range, phrase.element);
  // prettier-ignore
  return html`<button class="link" @click=${follow}>${text}</button>`;
}

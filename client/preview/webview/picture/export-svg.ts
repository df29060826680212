import { html, render } from 'lit-html';
import { boundsOf } from '../layout/geometry.js';
import { drawing, type Emphasis } from './drawing.js';
import { ghostBoxes } from './missing-arcs.js';
import type { Drawn } from './pane.js';

const MARGIN = 12;
const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const TYPE = ['fill', 'font-family', 'font-size', 'font-style', 'font-weight', 'text-anchor'];
const INTERACTION = ['class', 'role', 'tabindex', 'data-id', 'aria-label', 'aria-hidden'];

/**
 * The picture with its marking and its witness, in black on white whatever the theme. Styles become attributes,
 * since programs other than browsers know little CSS.
 */
export function exportSvg(drawn: Drawn, { witness, tokens, marks }: Emphasis): string {
  const none = new Set<string>();
  const emphasis = {
    witness,
    tokens,
    marks: witness ? marks : new Map(),
    underCursor: none,
    enabled: none,
    current: none,
  };
  const bounds = boundsOf([drawn.layout.bounds, ...ghostBoxes(drawn, witness)]);
  const [width, height] = [bounds.width, bounds.height].map((side) => Math.ceil(side + 2 * MARGIN));
  const viewBox = [bounds.x - width / 2, bounds.y - height / 2, width, height].map(Math.round).join(' ');

  const sheet = document.body.appendChild(document.createElement('div'));
  sheet.className = 'printed';
  render(html`<svg width=${width} height=${height} viewBox=${viewBox}>${drawing(drawn, emphasis)}</svg>`, sheet);
  const elements = [...sheet.querySelectorAll('svg *')];
  for (const element of elements) inlineStyle(element);
  for (const element of elements) tidy(element);
  const markup = new XMLSerializer().serializeToString(sheet.children[0]);
  sheet.remove();
  // lit-html keeps its places with comments. A user's "<" has been escaped by now, so it cannot look like one.
  const clean = markup.replace(/<!--.*?-->/g, '').replace(/>\s*\n\s*</g, '>\n<');
  // XML has no way to write most control characters.
  return `<?xml version="1.0" encoding="UTF-8"?>\n${clean.replace(/(?![\t\n\r])[\p{Cc}\uFFFE\uFFFF]/gu, '\uFFFD')}\n`;
}

function inlineStyle(element: Element): void {
  const style = getComputedStyle(element);
  const properties = element.matches('text') ? TYPE : element.matches('g, title') ? [] : PAINT;
  for (const property of properties) element.setAttribute(property, style.getPropertyValue(property));
  if (style.opacity !== '1') element.setAttribute('opacity', style.opacity);
}

function tidy(element: Element): void {
  if (element.matches('.halo, .flag')) element.remove();
  for (const attribute of INTERACTION) element.removeAttribute(attribute);
}

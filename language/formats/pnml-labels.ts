import { childNamed, failAt, type XmlElement } from './xml.js';

/** Labels that we read, or whose value we check to be the ordinary one. */
const UNDERSTOOD = new Set(['name', 'initialMarking', 'inscription', 'capacity', 'type', 'arctype', 'token']);
const LAYOUT = new Set(['graphics', 'arcpath', 'orientation']);
const HIGH_LEVEL = new Set(['hlinitialMarking', 'hlinscription', 'condition', 'declaration']);

/** The text of a label. The standard puts it in `<text>`; the editor PIPE and older dialects use `<value>`. */
export function labelText(label: XmlElement | undefined): string | undefined {
  const text =
    (childNamed(label, 'text') ?? childNamed(label, 'value'))?.text ?? label?.attributes.value ?? label?.text;
  return text?.trim() || undefined;
}

/** A number of tokens. PIPE writes one for each colour, as in `Default,2`. */
export function tokenCount(label: XmlElement | undefined, fallback: bigint): bigint {
  const text = labelText(label);
  if (label === undefined || text === undefined) return fallback;
  const digits = /^(?:[A-Za-z][^,]*,\s*)?\+?(\d+)$/.exec(text)?.[1];
  if (digits !== undefined) return BigInt(digits);
  if (/^[A-Za-z][^,]*,\d+,/.test(text)) refuse(label, `coloured tokens ("${text}")`);
  return failAt(label, `The <${label.tag}> must be a whole number from 0 up, not "${text}".`);
}

/** Refuses a label that changes when transitions may fire. Otherwise says what, if anything, is lost with it. */
export function lostWith(label: XmlElement): string | undefined {
  // A tool's own data may hold any elements, and means nothing to other readers.
  if (label.tag === 'toolspecific') return `data of the tool "${label.attributes.tool ?? ''}"`;
  const text = labelText(label)?.toLowerCase();
  if (HIGH_LEVEL.has(label.tag) || childNamed(label, 'structure')) refuse(label, `the high-level label <${label.tag}>`);
  if (label.tag === 'capacity' && tokenCount(label, 0n) > 0n) refuse(label, 'places with a capacity');
  if (label.tag === 'type' || label.tag === 'arctype') refuseArcKind(label, text);
  if (LAYOUT.has(label.tag)) return 'the layout';
  return UNDERSTOOD.has(label.tag) ? undefined : `<${label.tag}>`;
}

export function refuseArcKind(element: XmlElement, kind: string | undefined): void {
  if (kind !== undefined && kind !== 'normal') refuse(element, `arcs of the kind "${kind}"`);
}

export function refuse(element: XmlElement, feature: string): never {
  return failAt(element, `This net uses ${feature}, which a place/transition net in .apt cannot have.`);
}

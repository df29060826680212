import { labelOf, type Net } from '../../engine/model/net.js';
import { joinLines, someOf, type Exported } from './conversion.js';
import { losses } from './losses.js';
import { netArcs, nodeNames } from './net-arcs.js';

const GRAMMAR = 'http://www.pnml.org/version-2009/grammar';
const NOT_IN_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Writes a P/T net of the 2009 grammar. As in APT, a transition's `<name>` is its label. */
export function writePnml(net: Net): Exported {
  // An XML id cannot start with a digit. No name of .apt has a hyphen, so the ids with one clash with none.
  const ids = nodeNames(net).map((name) => (/^\d/.test(name) ? `node-${name}` : name));
  const labels = net.transitions.map((_, transition) => labelOf(net, transition));
  const objects = [
    ...net.initialMarking.map((tokens, place) => {
      const marking = tokens > 0n ? label('initialMarking', `${tokens}`) : '';
      return `<place id="${ids[place]}">${label('name', net.places[place])}${marking}</place>`;
    }),
    ...labels.map(
      (text, transition) =>
        `<transition id="${ids[net.places.length + transition]}">${label('name', text)}</transition>`,
    ),
    ...netArcs(net).map(({ source, target, weight }, arc) => {
      const inscription = weight > 1n ? label('inscription', `${weight}`) : '';
      return `<arc id="arc-${arc}" source="${ids[source]}" target="${ids[target]}">${inscription}</arc>`;
    }),
  ];
  const text = joinLines([
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<pnml xmlns="${GRAMMAR}/pnml">`,
    `  <net id="net-0" type="${GRAMMAR}/ptnet">`,
    ...(net.name ? [`    ${label('name', net.name)}`] : []),
    '    <page id="page-0">',
    ...objects.map((object) => `      ${object}`),
    '    </page>',
    '  </net>',
    '</pnml>',
  ]);

  const warnings = losses(net, 'PNML', { name: true, labels: true });
  const renamed = net.transitions.filter((name, transition) => /^\d/.test(name) && labels[transition] !== name);
  if (renamed.length > 0) warnings.push(`An id in PNML is no number, so "node-" stands before: ${someOf(renamed)}.`);
  const changed = [...labels, ...(net.name ? [net.name] : [])].filter(
    (text) => text === '' || xmlText(text).trim() !== text,
  );
  if (changed.length > 0)
    warnings.push(
      `PNML keeps no empty name, outer spaces or control characters: ${someOf(changed.map((text) => JSON.stringify(text)))}.`,
    );
  return { text, warnings };
}

function label(tag: string, text: string): string {
  return `<${tag}><text>${xmlText(text).replace(/[&<>\r]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text></${tag}>`;
}

function xmlText(text: string): string {
  return text.replace(NOT_IN_XML, '\uFFFD');
}

import type { Imported } from './conversion.js';
import { NetDraft, type DraftNode } from './net-draft.js';
import { labelText, lostWith, refuse, refuseArcKind, tokenCount } from './pnml-labels.js';
import { childNamed, failAt, parseXml, type XmlElement } from './xml.js';

const HIGH_LEVEL_TYPE = /symmetricnet|highlevel|hlpng|hlcore|hlnet/i;
const REFERENCES = ['referencePlace', 'referenceTransition'];
const OBJECTS = ['place', 'transition', 'arc', ...REFERENCES];

/** Reads a place/transition net in PNML (ISO/IEC 15909-2), or in the dialects of PIPE, LoLA and ProM. */
export function readPnml(text: string): Imported {
  const root = parseXml(text);
  if (root.tag !== 'pnml') failAt(root, `This is not PNML: its root is <${root.tag}>, not <pnml>.`);
  const nets = root.children.filter(({ tag }) => tag === 'net');
  const net = nets.at(0) ?? failAt(root, 'The file holds no <net>.');
  if (HIGH_LEVEL_TYPE.test(net.attributes.type ?? '')) refuse(net, `the high-level type "${net.attributes.type}"`);

  const draft = new NetDraft();
  draft.name = labelText(childNamed(net, 'name'));
  if (nets.length > 1) draft.warnings.add(`The file holds ${nets.length} nets, of which only the first was read.`);
  const objects = objectsOf(net, draft);
  refusePriorities(objects);
  const nodeAt = readNodes(objects, draft);
  for (const arc of objects.filter(({ tag }) => tag === 'arc')) {
    const [source, target] = [nodeAt(arc, 'source'), nodeAt(arc, 'target')];
    if (source.kind === target.kind)
      failAt(arc, `This arc joins two ${source.kind}s, "${source.id}" and "${target.id}".`);
    refuseArcKind(arc, arc.attributes.type);
    draft.connect(source, target, tokenCount(childNamed(arc, 'inscription'), 1n));
  }
  for (const marking of childNamed(net, 'finalmarkings')?.children ?? []) {
    const entries = marking.children.map((entry): [number, bigint] => {
      const node = nodeAt(entry, 'idref');
      if (node.kind !== 'place') failAt(entry, `A final marking puts tokens on the transition "${node.id}".`);
      return [node.index, tokenCount(entry, 0n)];
    });
    draft.finalMarkings.push(new Map(entries));
  }
  return draft.finish();
}

/** The nodes and arcs of all pages, which only divide the drawing. Warns of everything else. */
function objectsOf(net: XmlElement, draft: NetDraft): XmlElement[] {
  const objects: XmlElement[] = [];
  const lost = new Set<string | undefined>();
  const pages = [net];
  for (const page of pages) {
    for (const child of page.children) {
      if (child.tag === 'page') pages.push(child);
      else if (OBJECTS.includes(child.tag)) objects.push(child);
      else if (child.tag !== 'finalmarkings' || page !== net) lost.add(lostWith(child));
    }
  }
  for (const object of objects) for (const label of object.children) lost.add(lostWith(label));
  if (pages.length > 2) lost.add('the division into pages');
  lost.delete(undefined);
  if (lost.size > 0) draft.warnings.add(`Left out, since .apt has no room for it: ${[...lost].join(', ')}.`);
  return objects;
}

function refusePriorities(objects: readonly XmlElement[]): void {
  const priorities = objects.flatMap((object) => childNamed(object, 'priority') ?? []);
  const differing = priorities.find((priority) => labelText(priority) !== labelText(priorities[0]));
  if (differing) refuse(differing, 'transitions with different priorities');
}

/** Adds the places and transitions. The answer finds the node that an attribute names, through any reference nodes. */
function readNodes(objects: readonly XmlElement[], draft: NetDraft): (element: XmlElement, key: string) => DraftNode {
  const nodes = new Map<string, DraftNode>();
  const references = new Map<string, XmlElement>();
  for (const object of objects) {
    if (object.tag === 'arc') continue;
    const id = attribute(object, 'id');
    if (nodes.has(id) || references.has(id)) failAt(object, `The id "${id}" is used twice.`);
    if (object.tag === 'place' || object.tag === 'transition') {
      const title = labelText(childNamed(object, 'name'));
      const node = draft.add(object.tag, id, { title, hint: title });
      if (node.kind === 'place')
        draft.initialMarking[node.index] = tokenCount(childNamed(object, 'initialMarking'), 0n);
      nodes.set(id, node);
    } else references.set(id, object);
  }
  return (element, key) => {
    const visited = new Set<string>();
    for (let id = attribute(element, key); !visited.has(id);) {
      visited.add(id);
      const node = nodes.get(id);
      if (node) {
        for (const alias of visited) nodes.set(alias, node);
        return node;
      }
      id = attribute(references.get(id) ?? failAt(element, `No place or transition has the id "${id}".`), 'ref');
    }
    return failAt(element, `The reference nodes behind "${attribute(element, key)}" refer to each other in a circle.`);
  };
}

function attribute(element: XmlElement, key: string): string {
  return element.attributes[key] ?? failAt(element, `This <${element.tag}> lacks the attribute "${key}".`);
}

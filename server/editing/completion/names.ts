import { CompletionItemKind } from 'vscode-languageserver';
import { isAptName } from '../../../engine/model/names.js';
import { Token } from '../../../language/syntax/tokens.js';
import { isNameIn } from '../../../language/syntax/vocabulary.js';
import { isInitial, labelOfTransition } from '../structure/queries.js';
import type { Entity, EntityKind, Mention } from '../structure/structure.js';
import type { Candidate, Site } from './site.js';

const ICONS: Readonly<Record<EntityKind, CompletionItemKind>> = {
  state: CompletionItemKind.Variable,
  label: CompletionItemKind.Function,
  place: CompletionItemKind.Variable,
  transition: CompletionItemKind.Function,
};

/** The states, labels, places or transitions that fit where a name is being typed. */
export function nameCandidates(site: Site, mention: Mention): Candidate[] {
  const { entity: typed, role, item } = mention;
  const known = [...site.piece.unit.entities[typed.kind].values()].filter(
    (entity) => isAptName(entity.name) && entity.mentions.some((other) => other !== mention),
  );
  const offer = (entities: readonly Entity[]): Candidate[] => entities.map((entity) => candidateOf(site, entity));
  switch (role) {
    case 'declaration':
      return [...offer(known.filter(({ declaration }) => !declaration)), ...missingTransitions(site, typed)];
    case 'label': {
      const leaving = item.mentions[0].entity.mentions.filter((use) => use.role === 'source');
      return offer(withLast(known, new Set(leaving.map((use) => use.item.mentions.at(1)?.entity))));
    }
    case 'head': {
      const written = new Set(known.filter(({ mentions }) => mentions.some((use) => use.role === 'head')));
      const heads = offer(withLast(known, written));
      return site.endsLine
        ? heads.map((head) => ({ ...head, snippet: `${head.label}: {$1} -> {$2}`, leadsOn: true }))
        : heads;
    }
    case 'input':
    case 'output':
    case 'marking': {
      const inSet = new Set(item.mentions.flatMap((term) => (term.role === role ? term.entity : [])));
      return placeCandidates(site, offer(withLast(known, inSet)));
    }
    default:
      return offer(known);
  }
}

/** A place is offered inside a set, and with a new set where one is due. */
function placeCandidates({ previous, piece, endsLine }: Site, places: Candidate[]): Candidate[] {
  const sign = previous?.token;
  if (sign === Token.OpenBrace || sign === Token.Comma || sign === Token.Star) return places;
  const leadsToSet = piece.section?.name === 'final_markings' ? [Token.CloseBrace] : [Token.Colon, Token.Arrow];
  const isSetDue = sign === undefined || leadsToSet.includes(sign);
  return isSetDue && endsLine ? places.map((place) => ({ ...place, snippet: `{${place.label}$1}` })) : [];
}

/** In an inserted net, the labels of the LTS that no transition has yet. */
function missingTransitions({ structure, piece: { unit } }: Site, typed: Entity): Candidate[] {
  if (typed.kind !== 'transition' || unit.header === undefined) return [];
  const taken = new Set(Array.from(unit.entities.transition.values(), labelOfTransition));
  return [...structure.file.entities.label.values()]
    .filter(({ name, declaration }) => declaration && !taken.has(name) && isNameIn('net', name))
    .map(({ name }) => ({ label: name, kind: ICONS.transition, detail: 'label of the LTS' }));
}

function candidateOf({ structure }: Site, entity: Entity): Candidate {
  const { kind, name, declaration } = entity;
  const noun = isInitial(structure.text, entity) ? 'initial state' : kind;
  return { label: name, kind: ICONS[kind], detail: declaration ? noun : `undeclared ${kind}` };
}

function withLast(entities: readonly Entity[], unlikely: ReadonlySet<Entity | undefined>): Entity[] {
  return [...entities.filter((entity) => !unlikely.has(entity)), ...entities.filter((entity) => unlikely.has(entity))];
}

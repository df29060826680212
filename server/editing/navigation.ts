import { DocumentHighlightKind, type Location, type ServerCapabilities } from 'vscode-languageserver';
import type { ServerContext } from '../lsp/context.js';
import type { Snapshot } from '../lsp/snapshot.js';
import { onMention } from './requests.js';
import { contentOf } from './structure/pieces.js';
import { declarationOf, labelOfTransition, occurrences, transitionsOfLabel } from './structure/queries.js';
import type { Entity, Mention, Piece, Structure } from './structure/structure.js';

/** Definition, references and highlights. The implementations of a label are its transitions in the inserted nets. */
export function registerNavigation({ connection, documents }: ServerContext): ServerCapabilities {
  connection.onDefinition(
    onMention(documents, ({ snapshot, structure }, mention) => declarations(snapshot, [definer(structure, mention)])),
  );
  connection.onImplementation(
    onMention(documents, ({ snapshot, structure }, { entity }) =>
      declarations(snapshot, entity.kind === 'label' ? transitionsOfLabel(structure, entity.name) : []),
    ),
  );
  connection.onReferences(
    onMention(documents, ({ snapshot, structure }, { entity }, { context }) =>
      occurrences(structure, entity)
        .filter(({ role }) => context.includeDeclaration || role !== 'declaration')
        .map((mention) => locationOf(snapshot, mention)),
    ),
  );
  connection.onDocumentHighlight(
    onMention(documents, ({ snapshot, structure }, { entity }) =>
      occurrences(structure, entity).map((mention) => ({
        range: snapshot.range(contentOf(mention)),
        kind: mention.role === 'declaration' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  return {
    definitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  };
}

/** From the declaration of an inserted net's transition, the way leads on to its label. */
function definer({ file }: Structure, { entity, role }: Mention): Entity {
  const leadsOn = role === 'declaration' && entity.kind === 'transition' && entity.unit !== file;
  const label = leadsOn ? file.entities.label.get(labelOfTransition(entity)) : undefined;
  return label?.declaration === undefined ? entity : label;
}

function declarations(snapshot: Snapshot, entities: readonly Entity[]): Location[] {
  return entities
    .flatMap((entity) => declarationOf(entity) ?? [])
    .map((declaration) => locationOf(snapshot, declaration));
}

function locationOf(snapshot: Snapshot, mention: Piece): Location {
  return { uri: snapshot.uri, range: snapshot.range(contentOf(mention)) };
}

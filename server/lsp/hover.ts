import type { ServerCapabilities } from 'vscode-languageserver';
import { preferredMarkup } from './client.js';
import type { ServerContext } from './context.js';
import { findingHover } from './finding-hover.js';
import { renderMarkup } from './markup.js';
import type { Snapshot } from './snapshot.js';

/** Answers a hover with the sections of all providers. It never waits for an analysis. */
export function registerHover({ connection, client, documents, analyses, hovers }: ServerContext): ServerCapabilities {
  const kind = preferredMarkup(client.capabilities.textDocument?.hover?.contentFormat);
  hovers.push(findingHover(client));
  connection.onHover(async ({ textDocument, position }) => {
    const snapshot = documents.get(textDocument.uri);
    if (snapshot === undefined) return null;
    const knowledge = await analyses.knowledge(snapshot);
    const offset = snapshot.lines.offsetAt(position);
    const sections = (await Promise.all(hovers.map((provider) => provider(knowledge, offset)))).flat();
    if (sections.length === 0) return null;
    // An editor keeps the hover while the mouse stays in this range, so all sections must hold there.
    const start = Math.max(...sections.map(({ span }) => span.start));
    const end = Math.min(...sections.map(({ span }) => span.end));
    const passages = sections.map((section) => section.passages);
    return {
      contents: renderMarkup(passages, kind, (target) => hrefAt(snapshot, target)),
      range: start <= end ? snapshot.range({ start, end }) : undefined,
    };
  });
  return { hoverProvider: true };
}

function hrefAt({ uri, lines }: Snapshot, offset: number): string {
  const { line, character } = lines.positionAt(offset);
  return `${uri.replace(/#.*/, '')}#L${line + 1},${character + 1}`;
}

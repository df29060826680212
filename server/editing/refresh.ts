import type { Knowledge, ServerContext } from '../lsp/context.js';
import type { Snapshot } from '../lsp/snapshot.js';

/** Something that an editor shows and keeps, although a later analysis may change it. */
export interface LiveView {
  /** Differs whenever the view does, for one text. Nothing while the analysis has not got that far. */
  readonly gist: (knowledge: Knowledge) => string | undefined;
  /** Asks the editor to fetch the view again. Absent if it cannot be asked. */
  readonly refresh?: () => Promise<void>;
}

/** Most verdicts come within this time, and waiting for them saves a flicker on each keystroke. */
const PATIENCE_MS = 250;
/** An editor that cannot be asked again keeps its answer until the next edit. */
const PATIENCE_WITHOUT_REFRESH_MS = 10_000;

/** Keeps a view fresh. The result gives the knowledge to answer a request from, and notes what the editor then has. */
export function keepFresh(
  { analyses, documents }: ServerContext,
  { gist, refresh }: LiveView,
): (snapshot: Snapshot) => Promise<Knowledge> {
  const shown = new Map<string, string | undefined>();
  documents.onDidClose(({ document }) => shown.delete(document.uri));
  analyses.onDidUpdate(async (snapshot) => {
    const latest = gist(await analyses.knowledge(snapshot));
    if (!snapshot.isCurrent || latest === undefined || latest === shown.get(snapshot.uri)) return;
    shown.set(snapshot.uri, latest);
    await refresh?.().catch(() => {});
  });
  return async (snapshot) => {
    if (gist(await analyses.knowledge(snapshot)) === undefined) {
      await analyses.settled(snapshot, refresh ? PATIENCE_MS : PATIENCE_WITHOUT_REFRESH_MS);
    }
    const knowledge = await analyses.knowledge(snapshot);
    if (snapshot.isCurrent) shown.set(snapshot.uri, gist(knowledge));
    return knowledge;
  };
}

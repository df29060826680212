import type { Span } from '../../language/span.js';
import { touches } from '../diagnostics/spans.js';
import type { Knowledge, Offer } from '../lsp/context.js';

/**
 * The fixes that come with a mistake in the text.
 *
 *     s0 a s9      ->      s0 a s1
 */
export function textFixes({ remarks }: Knowledge, span: Span): Offer[] {
  return remarks
    .filter((remark) => touches(remark.span, span))
    .flatMap((remark) =>
      (remark.problem?.fixes ?? []).map(({ title, edits }, rank): Offer => {
        return { title, isPreferred: rank === 0, remarks: [remark], effect: { kind: 'edit', edits: () => edits } };
      }),
    );
}

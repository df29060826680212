import type { Explanation, Inline } from './explanation.js';

/** The message, and the derivation indented below it. */
export function plainText({ message, details }: Pick<Explanation, 'message' | 'details'>): string {
  const lines = details.flatMap((block) =>
    block.kind === 'paragraph'
      ? `  ${inlineText(block.content)}`
      : block.items.map((item) => `    ${inlineText(item)}`),
  );
  return [message, ...lines].join('\n');
}

export function inlineText(content: readonly Inline[]): string {
  return content.map((piece) => (typeof piece === 'string' ? piece : piece.text)).join('');
}

import { parseOptions } from '../../engine/synthesis/options.js';
import type { Source } from '../../language/source.js';
import type { BlocksQuestion, ModelQuestion } from './analyze.js';

/**
 * What to ask about a source's model. The behaviour of a text with syntax or name errors is not judged.
 * Throws `InputError` if it falls back on a target that names no options.
 */
export function modelQuestion({ content, target }: Source, fallbackTarget: string): ModelQuestion | undefined {
  if (content?.kind !== 'lts') return content && { model: content.model };
  return {
    model: content.model,
    target: target?.options ?? (fallbackTarget ? parseOptions(fallbackTarget) : undefined),
  };
}

export function blocksQuestion({ content, blocks }: Source): BlocksQuestion | undefined {
  if (content?.kind !== 'lts' || blocks.length === 0) return undefined;
  return {
    lts: content.model,
    blocks: blocks.map(
      (block) => block.options && block.content && { net: block.content.model, options: block.options },
    ),
  };
}

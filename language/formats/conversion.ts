import type { Model } from '../../engine/model/model.js';

/** A model from another format. The warnings say what was renamed or left behind. */
export interface Imported {
  readonly model: Model;
  readonly warnings: readonly string[];
}

/** A model in another format. The warnings say what was renamed or left behind. */
export interface Exported {
  readonly text: string;
  readonly warnings: readonly string[];
}

const ITEMS_SHOWN = 5;

/** The first few items, and how many more there are. */
export function someOf(items: readonly string[]): string {
  const shown = items.slice(0, ITEMS_SHOWN).join(', ');
  return items.length > ITEMS_SHOWN ? `${shown} and ${items.length - ITEMS_SHOWN} more` : shown;
}

export function joinLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

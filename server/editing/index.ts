import type { Feature } from '../lsp/context.js';
import { registerCodeLens } from './code-lens.js';
import { registerCompletion } from './completion/index.js';
import { registerFolding } from './folding.js';
import { registerFormatting } from './formatting.js';
import { registerNameHovers } from './hover/index.js';
import { registerInlayHints } from './inlay-hints.js';
import { registerNavigation } from './navigation.js';
import { registerOutline } from './outline.js';
import { registerRename } from './rename.js';
import { registerSelectionRanges } from './selection-ranges.js';
import { registerSemanticTokens } from './semantic-tokens.js';

export const EDITING_FEATURES: readonly Feature[] = [
  registerCompletion,
  registerNavigation,
  registerRename,
  registerOutline,
  registerFolding,
  registerSelectionRanges,
  registerSemanticTokens,
  registerNameHovers,
  registerInlayHints,
  registerCodeLens,
  registerFormatting,
];

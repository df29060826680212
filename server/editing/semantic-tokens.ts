import {
  SemanticTokensBuilder,
  type SemanticTokens,
  type SemanticTokensRangeParams,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { lineEnd } from '../../language/lines.js';
import type { Span } from '../../language/span.js';
import { Token } from '../../language/syntax/tokens.js';
import type { ServerContext } from '../lsp/context.js';
import { onStructure, type Subject } from './requests.js';
import { wordsIn } from './synthesis-words.js';
import { isInitial, optionsOfHeader } from './structure/queries.js';
import type { Piece } from './structure/structure.js';

/** Only the protocol's own types, so that every editor has colours for them, also one without a grammar for APT. */
const TYPES = [
  'variable',
  'function',
  'keyword',
  'type',
  'property',
  'enumMember',
  'string',
  'number',
  'operator',
  'comment',
] as const;
type TokenType = (typeof TYPES)[number];

const MODIFIERS = ['declaration', 'readonly'];
const [DECLARATION, READONLY] = [1, 2];

const TYPES_OF_TOKENS: Readonly<Partial<Record<Token, TokenType>>> = {
  [Token.Section]: 'keyword',
  [Token.NetBlock]: 'keyword',
  [Token.Text]: 'string',
  [Token.LongText]: 'string',
  [Token.Digits]: 'number',
  [Token.Number]: 'number',
  [Token.Arrow]: 'operator',
  [Token.Star]: 'operator',
  [Token.LineComment]: 'comment',
  [Token.BlockComment]: 'comment',
};

/** States and places are variables, and the initial state a constant. Labels and transitions are functions. */
export function registerSemanticTokens({ connection, documents }: ServerContext): ServerCapabilities {
  const whole = onStructure(documents, (subject) => tokensIn(subject, subject.structure.file.span));
  const part = onStructure(documents, (subject, { range }: SemanticTokensRangeParams) =>
    tokensIn(subject, subject.snapshot.span(range)),
  );
  connection.languages.semanticTokens.on((params) => whole(params) ?? { data: [] });
  connection.languages.semanticTokens.onRange((params) => part(params) ?? { data: [] });
  const legend = { tokenTypes: [...TYPES], tokenModifiers: MODIFIERS };
  return { semanticTokensProvider: { legend, full: true, range: true } };
}

function tokensIn({ snapshot, structure: { text, pieces } }: Subject, wanted: Span): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  // Few clients take a token that spans lines.
  const add = ({ start, end }: Span, type: TokenType, modifiers = 0): void => {
    for (let from = start, to; from < end; from = to + 1) {
      to = lineEnd(text, from, end);
      const { line, character } = snapshot.lines.positionAt(from);
      if (to > from) builder.push(line, character, to - from, TYPES.indexOf(type), modifiers);
    }
  };
  for (const piece of pieces) {
    if (piece.end <= wanted.start || piece.start >= wanted.end) continue;
    const { header } = piece.unit;
    if (piece.start === header?.start) {
      const options = optionsOfHeader(header);
      add({ start: header.start, end: options.start }, 'keyword');
      for (const word of wordsIn(text, options)) add(word, 'enumMember');
      continue;
    }
    const type = typeOf(piece);
    if (type) add(piece, type, modifiersOf(text, piece));
  }
  return { data: builder.build().data };
}

function typeOf(piece: Piece): TokenType | undefined {
  const { token, mention, option, section } = piece;
  if (option) return option.key === piece ? 'property' : TYPES_OF_TOKENS[token];
  if (mention) return mention.entity.kind === 'state' || mention.entity.kind === 'place' ? 'variable' : 'function';
  return token === Token.Word && section?.name === 'type' ? 'type' : TYPES_OF_TOKENS[token];
}

function modifiersOf(text: string, { mention }: Piece): number {
  if (mention === undefined) return 0;
  return (mention.role === 'declaration' ? DECLARATION : 0) | (isInitial(text, mention.entity) ? READONLY : 0);
}

import { IntList } from '../../engine/support/int-list.js';
import { hasLineBreak } from '../lines.js';
import type { Span } from '../span.js';
import type { Scanner } from '../syntax/scanner.js';
import { Token, type SectionName } from '../syntax/tokens.js';

/** The tokens from `first` up to, but not including, `end`. */
export interface TokenRange {
  readonly first: number;
  readonly end: number;
}

/** The index that a made-up token has, since it stands nowhere in the text. */
export const MADE_UP = -1;

/** The tokens of a file or block in columns, with the changes that make them fit the grammar. */
export class TokenList {
  readonly text: string;
  readonly kinds: Uint8Array;
  private readonly starts = new IntList();
  private readonly ends = new IntList();
  /** The keywords by index, without a name if there is no such section. */
  readonly keywords = new Map<number, SectionName | undefined>();
  readonly comments: (Span & { readonly token: Token })[] = [];

  private readonly skipped: Uint8Array;
  private readonly madeUp = new Map<number, Token[]>();

  constructor(scanner: Scanner) {
    this.text = scanner.text;
    const kinds = new IntList();
    for (let token = scanner.nextOrComment(); token !== Token.End; token = scanner.nextOrComment()) {
      if (token === Token.NetBlock) continue;
      if (token >= Token.LineComment) this.comments.push({ token, start: scanner.start, end: scanner.end });
      else {
        if (token === Token.Section) this.keywords.set(kinds.length, scanner.section);
        kinds.push(token);
        this.starts.push(scanner.start);
        this.ends.push(scanner.end);
      }
    }
    this.kinds = new Uint8Array(kinds.toArray());
    this.skipped = new Uint8Array(kinds.length);
  }

  get length(): number {
    return this.kinds.length;
  }

  start(index: number): number {
    return this.starts.at(index);
  }

  end(index: number): number {
    return this.ends.at(index);
  }

  span(first: number, last = first): Span {
    return { start: this.start(first), end: this.end(last) };
  }

  image(first: number, last = first): string {
    return this.text.slice(this.start(first), this.end(last));
  }

  /** The end of the list counts as the start of a line. */
  startsLine(index: number): boolean {
    return index === 0 || index >= this.length || hasLineBreak(this.text, this.end(index - 1), this.start(index));
  }

  skip({ first, end }: TokenRange): void {
    for (let index = first; index < end; index++) this.skipped[index] = 1;
  }

  /** Skips a range together with what was made up inside it and right after it. */
  drop(range: TokenRange): void {
    this.skip(range);
    for (let index = range.first; index <= range.end; index++) this.madeUp.delete(index);
  }

  /** Puts tokens before the one with this index: after those that were made up there already, or before them. */
  makeUp(index: number, tokens: readonly Token[], position: 'last' | 'first' = 'last'): void {
    const others = this.madeUp.get(index) ?? [];
    if (tokens.length > 0)
      this.madeUp.set(index, position === 'last' ? [...others, ...tokens] : [...tokens, ...others]);
  }

  /** Visits the tokens as they are after the changes. What was made up at the end of the range belongs to it. */
  forEach({ first, end }: TokenRange, visit: (token: Token, index: number) => void): void {
    for (let index = first; index <= end; index++) {
      if (this.madeUp.size > 0) this.madeUp.get(index)?.forEach((token) => visit(token, MADE_UP));
      if (index < end && !this.skipped[index]) visit(this.kinds[index], index);
    }
  }
}

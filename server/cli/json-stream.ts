/** The text of one request, or why some input was skipped. */
export type Piece = { readonly text: string } | { readonly problem: string };

const STRING_STOP = /["\\\n]/g;

/**
 * Cuts a stream of JSON objects into their texts, however its chunks fall. After input that is no object, it goes on
 * at the next `{` that starts a line.
 */
export class JsonSplitter {
  private state: 'between' | 'object' | 'string' | 'escape' | 'skipping' = 'between';
  private parts: string[] = [];
  private depth = 0;
  private lastSign = '';
  /** The length of the request that is not yet complete. */
  pendingLength = 0;

  *push(chunk: string): Generator<Piece> {
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      if (this.state === 'string') {
        STRING_STOP.lastIndex = index;
        if (!STRING_STOP.test(chunk)) break;
        index = STRING_STOP.lastIndex - 1;
      }
      const outcome = this.step(chunk[index]);
      if (outcome === undefined) continue;
      if (outcome === 'end') yield { text: this.parts.join('') + chunk.slice(start, index + 1) };
      else if (outcome !== 'start') yield outcome;
      [this.parts, this.pendingLength, start] = [[], 0, index];
    }
    if (!this.isInside()) return;
    this.parts.push(chunk.slice(start));
    this.pendingLength += chunk.length - start;
  }

  *end(): Generator<Piece> {
    if (this.isInside()) yield { problem: 'The input ends in the middle of a request.' };
  }

  private isInside(): boolean {
    return this.state !== 'between' && this.state !== 'skipping';
  }

  private step(sign: string): 'start' | 'end' | { problem: string } | undefined {
    switch (this.state) {
      case 'between':
        if (sign === '{') return this.open();
        return /\s/.test(sign) ? undefined : this.skip(`A request must start with "{", not with "${sign}".`);
      case 'skipping':
        if (sign === '{' && this.lastSign === '\n') return this.open();
        this.lastSign = sign;
        return undefined;
      case 'escape':
        this.state = 'string';
        return undefined;
      case 'string':
        if (sign === '\n') return this.skip('A string is not closed in its line. Write a line break as \\n.', sign);
        this.state = sign === '\\' ? 'escape' : 'object';
        return undefined;
      case 'object':
        return /\s/.test(sign) ? undefined : this.stepInObject(sign);
    }
  }

  private stepInObject(sign: string): 'end' | { problem: string } | undefined {
    if (sign === '{' && !':[,'.includes(this.lastSign)) {
      this.open();
      return { problem: 'A request is not closed before the next one starts.' };
    }
    this.lastSign = sign;
    if (sign === '"') this.state = 'string';
    else if (sign === '{') this.depth++;
    else if (sign === '}' && --this.depth === 0) this.state = 'between';
    return this.state === 'between' ? 'end' : undefined;
  }

  private open(): 'start' {
    [this.state, this.depth, this.lastSign] = ['object', 1, '{'];
    return 'start';
  }

  private skip(problem: string, lastSign = ''): { problem: string } {
    [this.state, this.lastSign] = ['skipping', lastSign];
    return { problem };
  }
}

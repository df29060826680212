import { TextDocument } from 'vscode-languageserver-textdocument';

/** A document that a test client has open. */
export class TestDocument {
  constructor(client, uri, version, text) {
    this.client = client;
    this.uri = uri;
    this.lines = TextDocument.create(uri, 'apt', version, text);
  }

  get text() {
    return this.lines.getText();
  }

  get version() {
    return this.lines.version;
  }

  /** Where `needle` first occurs. A `|` in it marks the position; without one, that is its start. */
  at(needle) {
    const offset = this.text.indexOf(needle.replace('|', ''));
    if (offset < 0) throw new Error(`The document does not contain "${needle}".`);
    return this.lines.positionAt(offset + Math.max(needle.indexOf('|'), 0));
  }

  textOf(range) {
    return this.lines.getText(range);
  }

  /** Sends a request about this document, such as `request('definition', { position })`. */
  request(feature, params = {}) {
    return this.client.request(`textDocument/${feature}`, { textDocument: { uri: this.uri }, ...params });
  }

  setText(text) {
    return this.#change([{ text }]);
  }

  replace(needle, newText) {
    const start = this.at(needle);
    const end = this.lines.positionAt(this.lines.offsetAt(start) + needle.length);
    return this.edit([{ range: { start, end }, newText }]);
  }

  /** Applies LSP text edits as one change. */
  edit(edits) {
    const start = ({ range }) => this.lines.offsetAt(range.start);
    const lastFirst = edits.toSorted((a, b) => start(a) - start(b)).reverse();
    return this.#change(lastFirst.map(({ range, newText }) => ({ range, text: newText })));
  }

  close() {
    this.client.documents.delete(this.uri);
    return this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }

  /** The diagnostics of the current text, once they contain this code, or satisfy this function. */
  async diagnostics(expected = () => true) {
    const fits = typeof expected === 'string' ? (all) => all.some(({ code }) => code === expected) : expected;
    const published = await this.client.until(() => {
      const latest = this.client.all('textDocument/publishDiagnostics').findLast(({ uri }) => uri === this.uri);
      return latest?.version === this.version && fits(latest.diagnostics) && latest;
    }, `diagnostics with ${expected}`);
    return published.diagnostics;
  }

  /** The text of the hover at a needle or a position. */
  async hover(where) {
    const hover = await this.request('hover', { position: typeof where === 'string' ? this.at(where) : where });
    return hover?.contents.value;
  }

  async actions(where = { line: 0, character: 0 }, context = {}) {
    const position = typeof where === 'string' ? this.at(where) : where;
    const range = { start: position, end: position };
    return (await this.request('codeAction', { range, context: { diagnostics: [], ...context } })) ?? [];
  }

  /** Carries out a code action or a command as an editor would. */
  async run(action) {
    if (typeof action.command === 'string') return this.client.execute(action.command, ...(action.arguments ?? []));
    const resolved = action.data && !action.edit ? await this.client.request('codeAction/resolve', action) : action;
    if (resolved.edit) await this.client.applyEdit(resolved.edit);
    if (resolved.command) await this.run(resolved.command);
  }

  #change(contentChanges) {
    TextDocument.update(this.lines, contentChanges, this.version + 1);
    const textDocument = { uri: this.uri, version: this.version };
    return this.client.notify('textDocument/didChange', { textDocument, contentChanges });
  }
}

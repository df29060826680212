import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { scratchFolder, useServer } from './harness.js';
import { circle, ltsText, pick, titles } from './texts.js';

const HERE = 'Synthesize a weighted marked graph here';
const LITERALS = { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } };

async function expectOnlyCurrentActionsToWork(client) {
  const document = client.open(circle('aab'));
  const outdated = pick(await document.actions(), HERE);
  await document.setText(circle('abb'));
  await document.run(outdated);
  expect(document.text).toBe(circle('abb'));
  await document.run(pick(await document.actions(), HERE));
  expect(document.text).toContain('/*@net wmg');
}

describe('a client that declares nothing', () => {
  const client = useServer({
    capabilities: {},
    initializationOptions: { settings: { severity: { solvable: 'hint' } } },
  });

  it('gets bare diagnostics, with the settings that it passed at the start', async () => {
    const diagnostics = await client().open(ltsText('s0 a s1, s1 c s3, s0 b s2')).diagnostics('solvable');
    expect(new Set(diagnostics.flatMap(Object.keys))).toEqual(
      new Set(['range', 'severity', 'code', 'source', 'message']),
    );
    expect(diagnostics[0]).toMatchObject({ code: 'solvable', severity: 4 });
  });

  it('gets hovers in plain text', async () => {
    const document = client().open(circle('abcbad'));
    const { range, message } = (await document.diagnostics('wmg-adjacent-pair')).at(-1);
    const { contents } = await document.request('hover', { position: range.start });
    expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining(message) });
    expect(contents.value).not.toMatch(/\]\(|\*\*|`|\\/);
  });

  it('gets plain edits, and none of the commands of VS Code', async () => {
    const document = client().open(circle('ab'));
    const actions = await document.actions();
    expect(titles(actions)).not.toContain('Synthesize with options…');
    expect(Object.keys(pick(actions, HERE).edit)).toEqual(['changes']);
    await document.run(pick(actions, HERE));
    expect(document.text).toContain('/*@net wmg');
  });

  it('has the new file written for it, beside an older one', async () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'ring-wmg.apt'), 'precious');
    const document = client().open(circle('ab'), pathToFileURL(join(folder, 'ring.apt')).href);
    await document.run(pick(await document.actions(), /into a new file/));
    expect((await client().waitFor('window/showMessage')).message).toBe('The net is in ring-wmg-2.apt.');
    expect(readFileSync(join(folder, 'ring-wmg.apt'), 'utf8')).toBe('precious');
    expect(readFileSync(join(folder, 'ring-wmg-2.apt'), 'utf8')).toContain('.type LPN');
  });

  it('is offered no new file where none can be written', async () => {
    expect(titles(await client().open(circle('ab'), 'untitled:1').actions()).join()).not.toMatch(/new file/);
  });

  it('was sent no request', () => {
    const methods = new Set(client().received.map(({ method }) => method));
    expect(methods).toEqual(new Set(['textDocument/publishDiagnostics', 'window/showMessage']));
  });
});

describe('a client with versioned edits but no resolve', () => {
  const capabilities = { textDocument: LITERALS, workspace: { workspaceEdit: { documentChanges: true } } };
  const client = useServer({ capabilities });

  it('gets edits that name their version', () => expectOnlyCurrentActionsToWork(client()));
});

describe('a client that knows only commands', () => {
  const client = useServer({ capabilities: { workspace: { applyEdit: true } } });

  it('gets commands, whose text the server checks', async () => {
    const actions = await client().open(circle('ab')).actions();
    expect(new Set(actions.map(({ command }) => command))).toEqual(new Set(['aptls.applyAction']));
    await expectOnlyCurrentActionsToWork(client());
  });
});

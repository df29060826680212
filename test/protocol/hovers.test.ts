import { describe, expect, it } from 'vitest';
import { useServer } from './harness.js';
import { circle, ltsText, withCode, withTarget } from './texts.js';

async function hoverOn(client, text, code) {
  const document = client.open(text);
  const [{ range, message }] = withCode(code, await document.diagnostics(code));
  return { document, message, hover: await document.hover(range.start) };
}

describe('in any editor', () => {
  const client = useServer();

  it.each([
    ['nondeterministic', ltsText('s0 a s1, s0 a s2')],
    ['unreachable-state', ltsText('s0 a s1, s9')],
    ['non-persistent', ltsText('s0 a s1, s0 b s2, s1 b s3')],
    ['non-prime-cycle', circle('abab')],
    ['wmg-adjacent-pair', circle('abcbad')],
    ['event-separation', withTarget('none', circle('aabbab'))],
    ['state-separation', withTarget('none', circle('aa'))],
  ])('%s is derived, with each state linked to its declaration', async (code, text) => {
    const { document, hover } = await hoverOn(client(), text, code);
    const links = [...hover.matchAll(/\[(s\d)\]\((.*?)#L(\d+),(\d+)\)/g)];
    expect(links.length).toBeGreaterThan(0);
    for (const [, name, uri, line, column] of links) {
      expect(uri).toBe(document.uri);
      const declaration = document.lines.positionAt(document.text.indexOf(name));
      expect({ line: line - 1, character: column - 1 }).toEqual(declaration);
    }
  });

  it('links to a line also in a document whose URI has a fragment', async () => {
    const document = client().open(ltsText('s0 a s1, s9'), 'notebook:/a.apt#cell');
    const [{ range }] = withCode('unreachable-state', await document.diagnostics('unreachable-state'));
    expect(await document.hover(range.start)).toContain('(notebook:/a.apt#L');
  });

  it('starts with the message, and is absent where there is nothing to say', async () => {
    const { document, message, hover } = await hoverOn(client(), circle('ab'), 'solvable');
    expect(hover.startsWith(`**${message}**`)).toBe(true);
    expect(await document.hover({ line: 1, character: 0 })).toBeUndefined();
  });

  it('has no findings of the previous text', async () => {
    const { document, message } = await hoverOn(client(), circle('aa'), 'non-prime-cycle');
    void document.replace('s1 a s0', 's1 b s0');
    expect((await document.hover('s0 a s1')) ?? '').not.toContain(message.slice(0, 20));
  });

  it("keeps a label's markup as text", async () => {
    const label = '[x](command:evil) </script><img onerror=alert(1)>';
    const net = `.type LPN\n.transitions t[label="${label}"]\n`;
    const { hover } = await hoverOn(client(), `${circle('a')}/*@net wmg\n${net}*/\n`, 'stale-net');
    const outsideCode = hover.replace(/\\./g, '').replace(/`[^`]*`/g, '');
    expect(hover).toContain('command:evil');
    expect(outsideCode).not.toMatch(/\]\(command|<\/script|<img/);
  });
});

describe('in an editor that shows messages itself', () => {
  const client = useServer({ initializationOptions: { messagesInHover: true } });

  it('does not repeat the message', async () => {
    const { message, hover } = await hoverOn(client(), ltsText('s0 a s1, s9'), 'unreachable-state');
    expect(hover).toContain('[s9]');
    expect(hover).not.toContain(message);
  });
});

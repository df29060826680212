import { expect, it } from 'vitest';
import { useServer } from './harness.js';
import { circle, codes, ltsText, pick, titles, withCode, withTarget } from './texts.js';

const client = useServer();

/** Opens a text and finds an action on its first diagnostic with this code. A search may take a moment to end. */
async function offered(text, code, title) {
  const document = client().open(text);
  const [diagnostic] = withCode(code, await document.diagnostics(code));
  const find = async () => pick(await document.actions(diagnostic.range.start), title);
  await expect.poll(find, { timeout: 30_000 }).toBeDefined();
  const action = await find();
  expect(action.diagnostics).toContainEqual(diagnostic);
  return { document, action };
}

it.each([
  ['unknown-name', circle('ab').replace('s1 b s0', 's1 b s00'), /s0\b/],
  ['missing-initial', circle('ab').replace('[initial]', ''), /s0/],
  ['duplicate-arc', `${circle('ab')}s0 a s1\n`, /^Remove/],
  ['unreachable-state', ltsText('s0 a s1, s8 a s9'), /^Remove the unreachable states s8 and s9/],
  ['non-persistent', ltsText('s0 a s1, s0 b s2, s1 b s3'), /^Close the diamond/],
  ['wmg-adjacent-pair', circle('abcbad'), 'Set the target to a choice-free net'],
  ['wmg-adjacent-pair', withTarget('wmg', circle('abcbad')), 'Set the target to a choice-free net'],
  [
    'wmg-adjacent-pair',
    circle('abcbad'),
    /^Split label \w \(call it \w+ at s\d\) so that a weighted marked graph exists/,
  ],
  ['non-prime-cycle', circle('abab'), /^Split label \w .* so that a Petri net exists/],
  ['event-separation', withTarget('none', ltsText('s0 a s1, s1 b s2, s2 b s3, s3 a s4, s4 a s5')), /^Allow the extra/],
  ['non-prime-cycle', circle('abab'), /^Allow the extra behaviour \(merge s2 into s0 and s3 into s1\)/],
])('%s is repaired in case %#', async (code, text, title) => {
  const { document, action } = await offered(text, code, title);
  await document.run(action);
  const remaining = await document.diagnostics('solvable');
  expect(codes(remaining)).not.toContain(code);
  expect(remaining.filter(({ severity }) => severity === 1)).toEqual([]);
});

it('keeps the location of a label that is split', async () => {
  const text = circle('aa').replace('\na\n', '\na[location="left"]\n');
  const { document, action } = await offered(text, 'non-prime-cycle', /^Split label a/);
  await document.run(action);
  expect(document.text).toContain('a[location="left"]\na_2[location="left"]\n');
});

it('gives the labelled net, and leaves the text as it is', async () => {
  const { document, action } = await offered(circle('abab'), 'non-prime-cycle', /^Keep the labels/);
  await document.run(action);
  const { uri } = await client().waitFor('window/showDocument');
  expect(client().documents.get(uri).text).toMatch(/\[label="[ab]"\]/);
  expect(document.text).toBe(circle('abab'));
});

it('offers no repair that would leave the file unsolvable', async () => {
  // No new label and no new arc makes a state reachable or a choice disappear.
  const document = client().open(withTarget('wmg', ltsText('s0 a s1, s0 b s2, s9')));
  expect(titles(await document.actions('s0 a s1')).filter((title) => /^Split/.test(title))).toEqual([]);
});

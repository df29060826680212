import { expect, it } from 'vitest';
import { blockAt } from './block-extent.js';

// Looking further makes the scanner quadratic in the number of open blocks.
it.each(['.arcs', '/* c */'])('seeks the end of a block that holds %s only up to the next block', (fault) => {
  expect(blockAt(`/*@net wmg\n${fault} // /*@net pure\n*/`, 0)).toMatchObject({ closed: false, span: { end: 10 } });
});

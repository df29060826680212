import { instance } from '@viz-js/viz';
import { layOut } from './layout.js';
import type { LayoutReply } from './layouter.js';
import type { LayoutTask } from './types.js';

const viz = instance();

async function answer(task: LayoutTask): Promise<LayoutReply> {
  try {
    return { layout: layOut(await viz, task) };
  } catch (error) {
    return { failure: error instanceof Error ? error.message : String(error) };
  }
}

self.addEventListener('message', async ({ data }: MessageEvent<LayoutTask>) => self.postMessage(await answer(data)));

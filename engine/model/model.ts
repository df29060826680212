import type { Lts } from './lts.js';
import type { Net } from './net.js';

/** What one `.apt` file describes. */
export type Model = Lts | Net;

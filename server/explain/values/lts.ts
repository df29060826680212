import type { LtsValues } from '../../../engine/modules/values/lts-values.js';
import type { Printers } from './printers.js';

export const ltsPrinters: Printers<LtsValues> = {
  state: (state) => state,
  label: (label) => label,
};

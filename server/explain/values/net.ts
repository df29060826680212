import type { NetValues } from '../../../engine/modules/values/net-values.js';
import { bracketed, type Printers } from './printers.js';

export const netPrinters: Printers<NetValues> = {
  place: (place) => place,
  transition: (transition) => transition,
  firingSequence: bracketed,
};

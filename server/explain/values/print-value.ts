import type { ResultValues } from '../../../engine/modules/values/values.js';
import { basicPrinters } from './basic.js';
import { ltsPrinters } from './lts.js';
import { netPrinters } from './net.js';
import type { Printers } from './printers.js';
import { synthesisPrinters } from './synthesis.js';

const PRINTERS: Printers<ResultValues> = { ...basicPrinters, ...ltsPrinters, ...netPrinters, ...synthesisPrinters };

/** A module's result as APT writes it after the key. */
export function printValue<Type extends keyof ResultValues>(type: Type, value: ResultValues[Type]): string {
  return PRINTERS[type](value);
}

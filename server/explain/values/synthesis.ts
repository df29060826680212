import type { SynthesisValues } from '../../../engine/modules/values/synthesis-values.js';
import { explain } from '../explain.js';
import { plainText } from '../plain-text.js';
import type { Printers } from './printers.js';

export const synthesisPrinters: Printers<SynthesisValues> = {
  explanation: ({ lts, findings }) => findings.map((finding) => plainText(explain(finding, lts))).join('\n'),
};

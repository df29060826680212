import type { Finding } from '../../findings/finding.js';
import type { Lts } from '../../model/lts.js';

export interface SynthesisValues {
  /** Why an LTS has no net of the class asked for. */
  explanation: { readonly lts: Lts; readonly findings: readonly Finding[] };
}

import { DEFAULT_LIMITS, LIMIT_NAMES, type Limits } from '../../engine/support/limits.js';

export const SEVERITY_SETTINGS = ['error', 'warning', 'information', 'hint', 'off'] as const;
export type SeveritySetting = (typeof SEVERITY_SETTINGS)[number];

/** The `apt` section of the editor's settings. */
export interface Settings {
  /** `apt.synthesis.target`: the options for a file that states no target. Empty if there are none. */
  readonly target: string;
  /** `apt.analysis.timeBudget`, in milliseconds. */
  readonly timeBudget: number;
  /** `apt.severity.<code>`. A code without an entry keeps its own severity. */
  readonly severity: ReadonlyMap<string, SeveritySetting>;
  /** `apt.limits.<name>`. */
  readonly limits: Limits;
  /** `apt.inlayHints.markings`. */
  readonly markingHints: boolean;
  /** `apt.codeLens.enabled`. */
  readonly codeLens: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  target: '',
  timeBudget: 5000,
  severity: new Map(),
  limits: DEFAULT_LIMITS,
  markingHints: true,
  codeLens: true,
};

/** Takes whatever a client sent. A value of the wrong kind counts as missing. */
export function readSettings(section: unknown): Settings {
  const value = (group: string, name: string): unknown => fieldsOf(fieldsOf(section)[group])[name];
  const target = value('synthesis', 'target');
  return {
    target: typeof target === 'string' ? target.trim() : DEFAULT_SETTINGS.target,
    timeBudget: positive(value('analysis', 'timeBudget')) ?? DEFAULT_SETTINGS.timeBudget,
    severity: new Map(Object.entries(fieldsOf(fieldsOf(section).severity)).filter(isSeverityEntry)),
    limits: Object.fromEntries(
      LIMIT_NAMES.map((name) => [name, positive(value('limits', name)) ?? DEFAULT_LIMITS[name]]),
    ) as Limits,
    markingHints: value('inlayHints', 'markings') !== false,
    codeLens: value('codeLens', 'enabled') !== false,
  };
}

/** The limits for work that the user did not ask for. */
export function liveLimits({ limits, timeBudget }: Settings): Limits {
  return { ...limits, maxSeconds: Math.min(timeBudget / 1000, limits.maxSeconds) };
}

export function fieldsOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

function positive(value: unknown): number | undefined {
  return typeof value === 'number' && value > 0 ? value : undefined;
}

function isSeverityEntry(entry: [string, unknown]): entry is [string, SeveritySetting] {
  return SEVERITY_SETTINGS.some((setting) => setting === entry[1]);
}

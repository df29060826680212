import { LimitExceeded } from '../support/limits.js';

type Described<Name, Type> = { readonly name: Name; readonly type: Type; readonly description: string };

export function count<const Name extends string>(name: Name, description: string): Described<Name, 'integer'> {
  return { name, type: 'integer', description };
}

/** A result that sums up the answer of another module. */
export function verdict<const Name extends string>(name: Name, module: string = name): Described<Name, 'boolean'> {
  return { name, type: 'boolean', description: `The verdict of ${module}.` };
}

export const AT_A_LIMIT = 'If a limit stops the work, the command line prints the results so far before the error.';

/** A limit stopped a module that had some of its results by then. */
export class PartlyAnswered extends LimitExceeded {
  constructor(
    { limit, value }: LimitExceeded,
    readonly answer: Readonly<Record<string, unknown>>,
  ) {
    super(limit, value);
  }
}

/** Joins the parts of an answer, which should come cheapest first, so that a limit loses few of them. */
export function joinStages<Answer extends Record<string, unknown>>(stages: Iterable<Answer>): Partial<Answer> {
  const answer: Partial<Answer> = {};
  try {
    for (const stage of stages) Object.assign(answer, stage);
    return answer;
  } catch (error) {
    throw error instanceof LimitExceeded ? new PartlyAnswered(error, answer) : error;
  }
}

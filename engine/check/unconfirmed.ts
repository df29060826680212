/** The checker refused a result. That is a fault of ours, and the answer is "unknown". */
export class Unconfirmed extends Error {
  override readonly name = 'Unconfirmed';

  constructor(what: 'net' | 'reason') {
    super(`The answer is unknown: the ${what} that was found did not pass the check. Please report this input.`);
  }
}

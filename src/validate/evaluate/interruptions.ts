// What is thrown to end an evaluation early. None is an Error: they are frequent, and need no stack trace.
import type { Bilingual } from '../../i18n/language.ts';

/** The result depends on a value whose fault has been reported already. */
export const dependsOnFault: object = Object.freeze({ dependsOnFault: true });

/** The rule cannot be evaluated, and is reported as unchecked. */
export class Unevaluable {
  readonly reason: Bilingual;

  constructor(reason: Bilingual) {
    this.reason = reason;
  }
}

/** A call is nested too deep for the JavaScript stack: run it first, from the top, and then start again. */
export class Postponed {
  readonly call: () => unknown;

  constructor(call: () => unknown) {
    this.call = call;
  }
}

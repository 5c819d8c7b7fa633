import { evaluationLimits } from '../../i18n/findings.ts';
import type { Population } from '../model/population.ts';
import { Postponed, Unevaluable } from './interruptions.ts';
import { allowSteps, spend } from './steps.ts';

const baseSteps = 10_000_000;
const stepsPerInstance = 1000;
/** Deep enough to be rare, and shallow enough for the small stack of a worker. */
export const maxCallDepth = 120;
const maxRemembered = 30_000_000;

/** The state of checking one file: its instances, and what has been remembered. */
export class Run {
  readonly population: Population;
  depth = 0;
  /** Whether a string matches a literal in any letter case. */
  ignoreCase = false;
  /** Whether some string has missed a literal by letter case alone. */
  sawCaseSlip = false;

  private remembered = 0;
  private stores: [Map<object, unknown>, Map<object, unknown>] = [new Map(), new Map()];

  constructor(population: Population) {
    this.population = population;
  }

  /** What `owner` keeps for the length of this run. */
  store<Kept>(owner: object, create: () => Kept): Kept {
    const stores = this.stores[this.ignoreCase ? 1 : 0];
    let kept = stores.get(owner) as Kept | undefined;
    if (kept === undefined) {
      kept = create();
      stores.set(owner, kept);
    }
    return kept;
  }

  noteRemembered(size: number): void {
    this.remembered += size;
  }

  forget(): void {
    this.remembered = 0;
    this.stores = [new Map(), new Map()];
  }

  /** Evaluates from the top with a fresh budget. Recursion may go to any depth, a stretch at a time. */
  evaluate<Input, Result>(code: (input: Input) => Result, input: Input): Result {
    allowSteps(baseSteps + stepsPerInstance * this.population.count);
    if (this.remembered > maxRemembered) this.forget();
    let waiting: Postponed[] | undefined;
    for (;;) {
      this.depth = 0;
      try {
        if (!waiting?.length) return code(input);
        waiting[waiting.length - 1].call();
        waiting.pop();
      } catch (thrown) {
        if (thrown instanceof RangeError) throw new Unevaluable(evaluationLimits.memory);
        if (!(thrown instanceof Postponed)) throw thrown;
        spend(maxCallDepth * 50);
        waiting ??= [];
        waiting.push(thrown);
      }
    }
  }
}

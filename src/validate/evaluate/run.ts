import { evaluationLimits } from '../../i18n/findings.ts';
import type { Population } from '../model/population.ts';
import { Postponed, Unevaluable } from './interruptions.ts';

export const baseSteps = 20_000_000;
export const stepsPerInstance = 200;
/** Deep enough to be rare, and shallow enough for the small stack of a worker. */
export const maxCallDepth = 120;
const maxRemembered = 30_000_000;

export const outOfSteps: Unevaluable = new Unevaluable(evaluationLimits.steps);

/** The state of checking one file: its instances, what has been remembered, and the budget of the current rule. */
export class Run {
  readonly population: Population;
  depth = 0;
  /** Whether a string matches a literal in any letter case. */
  ignoreCase = false;
  /** Whether some string has missed a literal by letter case alone. */
  sawCaseSlip = false;
  private steps = 0;
  private remembered = 0;
  private stores: [Map<object, unknown>, Map<object, unknown>] = [new Map(), new Map()];

  constructor(population: Population) {
    this.population = population;
  }

  spend(steps: number): void {
    this.steps -= steps;
    if (this.steps < 0) throw outOfSteps;
  }

  /** Counts work where throwing would hide another interruption. The next `spend` notices. */
  charge(steps: number): void {
    this.steps -= steps;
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
    this.steps = baseSteps + stepsPerInstance * this.population.count;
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
        this.spend(maxCallDepth * 50);
        waiting ??= [];
        waiting.push(thrown);
      }
    }
  }
}

// The budget of the rule being evaluated. Evaluation never waits, so one counter serves all, and even a comparison
// of values, which knows nothing of files, can be charged. Steps rather than time keep verdicts the same everywhere.
import { evaluationLimits } from '../../i18n/findings.ts';
import { Unevaluable } from './interruptions.ts';

export const outOfSteps: Unevaluable = new Unevaluable(evaluationLimits.steps);

const budget = { left: Number.POSITIVE_INFINITY };

export function allowSteps(steps: number): void {
  budget.left = steps;
}

export function spend(steps: number): void {
  budget.left -= steps;
  if (budget.left < 0) throw outOfSteps;
}

/** Counts work where throwing would hide another interruption. The next `spend` notices. */
export function charge(steps: number): void {
  budget.left -= steps;
}

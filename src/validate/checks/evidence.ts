// The values that made a rule false: its attribute paths, function results and query matches.
import type { Expression } from '../../express/ast.ts';
import { printExpression } from '../../express/print-expression.ts';
import { operandsOf } from '../../express/walk.ts';
import { shortened } from '../../text/shortened.ts';
import { dependsOnlyOn } from '../evaluate/analysis.ts';
import { builtins } from '../evaluate/builtins.ts';
import type { Environment } from '../evaluate/environment.ts';
import { dependsOnFault, Unevaluable } from '../evaluate/interruptions.ts';
import type { Frame } from '../evaluate/program.ts';
import { describeValue } from './describe.ts';

export type Evidence = (frame: Frame) => string[];

const maxWitnesses = 6;

function witnesses(expression: Expression, environment: Environment): Expression[] {
  const inner = (): Expression[] => operandsOf(expression).flatMap((operand) => witnesses(operand, environment));
  switch (expression.kind) {
    case 'self':
      return [expression];
    case 'name':
      return environment.population(expression) || !dependsOnlyOn(expression, [], environment) ? [expression] : [];
    case 'attribute':
    case 'index':
      return dependsOnlyOn(expression, [], environment)
        ? []
        : [expression, ...(expression.base.kind === 'call' ? inner().slice(1) : [])];
    case 'group':
      return inner();
    case 'query':
      return [expression, ...witnesses(expression.source, environment)];
    case 'call':
      return builtins.has(expression.name.toUpperCase()) && expression.name.toUpperCase() !== 'USEDIN'
        ? inner()
        : [expression, ...inner()];
    default:
      return inner();
  }
}

function labelOf(witness: Expression): string {
  if (witness.kind === 'query') return `QUERY(${witness.variable} <* ${labelOf(witness.source)} | …)`;
  return shortened(
    printExpression(witness)
      .replace(/\\\w+/g, '')
      .replace(/\bSELF\./g, ''),
  );
}

export function compileEvidence(expression: Expression, environment: Environment): Evidence {
  const { program } = environment;
  const distinct = new Map(witnesses(expression, environment).map((witness) => [printExpression(witness), witness]));
  const shown = [...distinct.values()]
    .slice(0, maxWitnesses)
    .map((witness) => ({ label: labelOf(witness), code: environment.compile(witness) }));
  return (frame) => {
    const lines = shown.flatMap(({ label, code }) => {
      try {
        return `${label} = ${describeValue(program.run.population, program.run.evaluate(code, frame))}`;
      } catch (thrown) {
        if (thrown === dependsOnFault || thrown instanceof Unevaluable) return [];
        throw thrown;
      }
    });
    return [...new Set(lines)];
  };
}

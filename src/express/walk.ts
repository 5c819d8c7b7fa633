// Walks over expressions and statements.
import type { AlgorithmBody, Expression, Statement } from './ast.ts';

function present<Item>(...items: (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined);
}

export function operandsOf(expression: Expression): Expression[] {
  switch (expression.kind) {
    case 'call':
      return expression.args;
    case 'attribute':
    case 'group':
      return [expression.base];
    case 'index':
      return present(expression.base, expression.from, expression.to);
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'interval':
      return [expression.low, expression.item, expression.high];
    case 'aggregate':
      return expression.elements.flatMap(({ value, repeat }) => present(value, repeat));
    case 'query':
      return [expression.source, expression.condition];
    default:
      return [];
  }
}

/** The expression and everything inside it, outermost first. */
export function subexpressions(expression: Expression): Expression[] {
  const all = [expression];
  for (const next of all) for (const operand of operandsOf(next)) all.push(operand);
  return all;
}

function partsOf(statement: Statement): { expressions: Expression[]; statements: Statement[] } {
  switch (statement.kind) {
    case 'alias':
      return { expressions: [statement.target], statements: statement.body };
    case 'assign':
      return { expressions: [statement.target, statement.value], statements: [] };
    case 'case':
      return {
        expressions: [statement.selector, ...statement.actions.flatMap(({ labels }) => labels)],
        statements: present(...statement.actions.map(({ body }) => body), statement.otherwise),
      };
    case 'compound':
      return { expressions: [], statements: statement.body };
    case 'if':
      return { expressions: [statement.condition], statements: [...statement.whenTrue, ...statement.otherwise] };
    case 'invoke':
      return { expressions: statement.args, statements: [] };
    case 'repeat': {
      const { counter } = statement;
      return {
        expressions: present(counter?.from, counter?.to, counter?.by, statement.while, statement.until),
        statements: statement.body,
      };
    }
    case 'return':
      return { expressions: present(statement.value), statements: [] };
    default:
      return { expressions: [], statements: [] };
  }
}

/** The statements and all those nested in them. */
export function substatements(body: readonly Statement[]): Statement[] {
  const all = [...body];
  for (const next of all) for (const inner of partsOf(next).statements) all.push(inner);
  return all;
}

/** Every expression, at any depth, in the locals and statements of a function or rule. */
export function expressionsIn({ locals, body }: Pick<AlgorithmBody, 'locals' | 'body'>): Expression[] {
  const initials = present(...locals.map(({ initial }) => initial));
  return [...initials, ...substatements(body).flatMap((statement) => partsOf(statement).expressions)].flatMap(
    subexpressions,
  );
}

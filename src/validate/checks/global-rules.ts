import type { GlobalRule, WhereRule } from '../../express/schema.ts';
import { subexpressions } from '../../express/walk.ts';
import { compileBody, environmentInside } from '../evaluate/compile-algorithm.ts';
import { asExistenceTest, compileQueryParts } from '../evaluate/compile-query.ts';
import type { Environment } from '../evaluate/environment.ts';
import type { Code, Frame, Program } from '../evaluate/program.ts';
import { Instance, membersOf } from '../evaluate/values.ts';
import { CompiledRule } from './compiled-rule.ts';
import type { Context } from './context.ts';
import { attempt, judgeRule } from './judge.ts';

interface Clause {
  compiled: CompiledRule;
  /** For a clause of the form "no instance is such that…", which can name each instance that is. */
  each?: { source: Code; slot: number };
  /** Whether more instances could make it true. */
  needsPresence: boolean;
}

function compileClause(rule: WhereRule, environment: Environment): Clause {
  const test = asExistenceTest(rule.expression);
  if (!test || test.wantsAny) {
    const { expression } = rule;
    const isUpperLimit =
      expression.kind === 'binary' && expression.operator.match(/^<=?$/) && expression.right.kind === 'integer';
    return { compiled: new CompiledRule(rule, environment), needsPresence: !isUpperLimit };
  }
  // A condition that searches a population, or a local made from one, may be looking for a partner.
  const needsPresence = subexpressions(test.query.condition).some(
    (inner) => environment.population(inner) || (inner.kind === 'name' && environment.variable(inner.name)),
  );
  const parts = compileQueryParts(test.query, environment);
  return {
    compiled: new CompiledRule(rule, parts.environment, {
      kind: 'unary',
      operator: 'NOT',
      operand: test.query.condition,
    }),
    each: parts,
    needsPresence,
  };
}

export function compileGlobalRule(rule: GlobalRule, program: Program): { body: Code; clauses: Clause[] } {
  return program.once(rule, () => {
    const environment = environmentInside(rule, program);
    environment.body.populations = rule.populations;
    const body = compileBody(rule.node, environment);
    return { body, clauses: rule.where.map((clause) => compileClause(clause, environment)) };
  });
}

function checkClause(context: Context, { compiled, each }: Clause, frame: Frame): void {
  compiled.frame.splice(0, compiled.frame.length, ...frame);
  compiled.environment.body.active = compiled.frame;
  if (!each) {
    judgeRule(context, compiled, -1);
    return;
  }
  const source = attempt(context, compiled.rule, -1, each.source, compiled.frame);
  for (const member of membersOf(source ?? null)) {
    compiled.frame[each.slot] = member;
    if (member !== null) judgeRule(context, compiled, member instanceof Instance ? Math.max(member.record, -1) : -1);
  }
}

export function checkGlobalRules(context: Context): void {
  const { population, checker } = context;
  const { program } = checker;
  const guesses = [...population.guesses];
  for (const rule of program.schema.declarations) {
    if (rule.kind !== 'rule') continue;
    const { body, clauses } = compileGlobalRule(rule, program);
    const frame: Frame = [];
    if (attempt(context, rule.where[0], -1, body, frame) === undefined) continue;
    // A record that could not be read may be the very instance whose absence the rule would complain of.
    const mayLackMembers =
      population.file.truncated ||
      guesses.some((guess) => !guess || rule.populations.some((entity) => guess.lineage.includes(entity)));
    for (const clause of clauses) if (!(mayLackMembers && clause.needsPresence)) checkClause(context, clause, frame);
  }
}

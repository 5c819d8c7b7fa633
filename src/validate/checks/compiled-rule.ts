import type { RuleNote } from '../../editions/bundle.ts';
import type { Expression } from '../../express/ast.ts';
import { Lexer } from '../../express/lexer.ts';
import { parseExpression } from '../../express/parse-expression.ts';
import { printExpression } from '../../express/print-expression.ts';
import type { WhereRule } from '../../express/schema.ts';
import { Environment } from '../evaluate/environment.ts';
import { dependsOnFault, Unevaluable } from '../evaluate/interruptions.ts';
import type { Code, Frame, Program } from '../evaluate/program.ts';
import { toLogical } from '../evaluate/values.ts';
import { compileEvidence, type Evidence } from './evidence.ts';

export function parseCondition(text: string): Expression {
  return parseExpression(new Lexer(text));
}

export class CompiledRule {
  readonly rule: WhereRule;
  readonly name: string;
  readonly environment: Environment;
  readonly code: Code;
  /** Rules are never entered twice at once, so one frame serves every subject. */
  readonly frame: Frame = [];
  /** Set for a provision of a standard, which is not a rule of the schema. */
  provision?: RuleNote;
  private readonly tested: Expression;
  private evidence?: Evidence;
  private printed?: string;

  /** `tested` is what must not be false, where that is only a part of the rule. */
  constructor(rule: WhereRule, environment: Environment, tested: Expression = rule.expression) {
    this.rule = rule;
    this.name = `${rule.declarer.name}.${rule.label}`;
    this.environment = environment;
    this.tested = tested;
    this.code = environment.compile(tested);
  }

  get text(): string {
    this.printed ??= printExpression(this.rule.expression);
    return this.printed;
  }

  found(): string[] {
    this.evidence ??= compileEvidence(this.tested, this.environment);
    return this.evidence(this.frame);
  }
}

/** A WHERE rule of an entity or type. */
export function compiledRule(rule: WhereRule, program: Program): CompiledRule {
  const { declarer } = rule;
  return program.once(
    rule,
    () =>
      new CompiledRule(rule, new Environment(program, declarer.scope, declarer.kind === 'rule' ? undefined : declarer)),
  );
}

/** True unless the code gives FALSE; an `Unevaluable` when it gives nothing. */
export function holds(code: Code, frame: Frame, { run }: Program): boolean | Unevaluable {
  try {
    return toLogical(run.evaluate(code, frame)) !== false;
  } catch (thrown) {
    if (thrown === dependsOnFault) return true;
    if (thrown instanceof Unevaluable) return thrown;
    throw thrown;
  }
}

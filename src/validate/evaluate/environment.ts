import type { Expression, TypeNode } from '../../express/ast.ts';
import type { ExpressError } from '../../express/error.ts';
import { findAttribute } from '../../express/inheritance.ts';
import { type Attribute, type DefinedType, type Entity, findInScope, type Scope } from '../../express/schema.ts';
import { baseType } from '../../express/types.ts';
import { evaluationLimits } from '../../i18n/findings.ts';
import { planOf } from '../model/plan.ts';
import { Unevaluable } from './interruptions.ts';
import type { Code, Frame, Program } from './program.ts';

export interface Variable {
  slot: number;
  type?: TypeNode;
  /** The body that it belongs to, which for a nested function may be an enclosing one. */
  body: Body;
  /** Set for an ALIAS, which stands for an expression. */
  alias?: { target: Expression; environment: Environment };
}

/** A function, rule or expression being compiled: everything that shares one frame. */
class Body {
  frameSize = 1;
  /** Of a global rule: the entities that it is FOR. */
  populations: readonly Entity[] = [];
  /** The frame of its current call, for its nested functions. */
  active: Frame = [];
  /** Operands whose values are to be noted, for the memory of a function with a guard. */
  probes?: Map<Expression, (value: Frame[number]) => void>;
}

/** What names mean at one place in the text. */
export class Environment {
  readonly program: Program;
  readonly scope: Scope;
  readonly body: Body;
  readonly self?: Entity | DefinedType;
  private readonly variables: Map<string, Variable>;

  constructor(
    program: Program,
    scope: Scope,
    self?: Entity | DefinedType,
    outer?: Environment,
    body: Body = new Body(),
  ) {
    this.program = program;
    this.scope = scope;
    this.self = self;
    this.body = body;
    this.variables = new Map(outer?.variables);
  }

  compile(expression: Expression): Code {
    return this.program.compilers.expression(expression, this);
  }

  /** A place inside this one, such as the body of a QUERY or REPEAT. */
  inner(): Environment {
    return new Environment(this.program, this.scope, this.self, this, this.body);
  }

  declare(name: string, type?: TypeNode, alias?: Variable['alias']): number {
    const slot = this.body.frameSize++;
    this.variables.set(name.toLowerCase(), { slot, type, body: this.body, alias });
    return slot;
  }

  variable(name: string): Variable | undefined {
    return this.variables.get(name.toLowerCase());
  }

  variableNames(): string[] {
    return [...this.variables.keys()];
  }

  /** The attribute of SELF that a bare name means. */
  ownAttribute(name: string): Attribute | undefined {
    return this.self?.kind === 'entity' && !this.variable(name) ? findAttribute(this.self, name) : undefined;
  }

  entity(name: string): Entity | undefined {
    const found = findInScope(this.scope, name);
    return found?.kind === 'entity' ? found : undefined;
  }

  /** The entity whose whole population an expression names, as in a global rule. */
  population(expression: Expression): Entity | undefined {
    if (expression.kind !== 'name' || this.variable(expression.name) || this.ownAttribute(expression.name))
      return undefined;
    return this.entity(expression.name);
  }

  /** The attribute that `base.name` means by declared types alone. */
  declaredAttribute(base: Expression, name: string): Attribute | undefined {
    const type = this.declaredType(base);
    const named = type && baseType(type);
    return named?.kind === 'named' && named.target?.kind === 'entity' ? findAttribute(named.target, name) : undefined;
  }

  elementType(aggregate: Expression): TypeNode | undefined {
    const population = this.population(aggregate);
    if (population) return planOf(population).node;
    if (aggregate.kind === 'query') return this.elementType(aggregate.source);
    const type = this.declaredType(aggregate);
    const base = type && baseType(type);
    return base?.kind === 'aggregate' ? base.element : undefined;
  }

  /** An expression's type, as far as declarations tell. It settles which of two attributes of one name is meant. */
  declaredType(expression: Expression): TypeNode | undefined {
    switch (expression.kind) {
      case 'self':
        return this.self && planOf(this.self).node;
      case 'name':
        return this.variable(expression.name)?.type ?? this.ownAttribute(expression.name)?.type;
      case 'group': {
        const entity = this.entity(expression.name);
        return entity && planOf(entity).node;
      }
      case 'attribute':
        return this.declaredAttribute(expression.base, expression.name)?.type;
      case 'index':
        return expression.to ? undefined : this.elementType(expression.base);
      case 'call': {
        const called = findInScope(this.scope, expression.name);
        return called?.kind === 'function' ? called.node.returns : undefined;
      }
      default:
        return undefined;
    }
  }

  /** Code for something that the schema gets wrong or leaves to a schema that was not supplied. */
  broken(fault: ExpressError, name = ''): () => never {
    const isImported = this.scope.mayImport(name.toLowerCase());
    if (!isImported) this.program.faults.push(fault);
    const unevaluable = new Unevaluable(isImported ? evaluationLimits.notSupplied(name) : fault.reason);
    return () => {
      throw unevaluable;
    };
  }
}

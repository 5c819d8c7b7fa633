import type { AggregateKind, Expression, TypeNode } from '../../express/ast.ts';
import { type DefinedType, type Entity, findInScope, type WhereRule } from '../../express/schema.ts';
import { baseType, definedTypeOf, enumerationItems, selectDomain, typeChain } from '../../express/types.ts';
import { EnumItem } from '../evaluate/values.ts';
import type { Shape } from './shape.ts';

/** What kind of value a type has. Those in capitals are named as the simple types are, to be looked up by them. */
export const Sort = {
  Any: 0,
  Entity: 1,
  Select: 2,
  Aggregate: 3,
  Enumeration: 4,
  REAL: 5,
  INTEGER: 6,
  NUMBER: 7,
  STRING: 8,
  BINARY: 9,
  BOOLEAN: 10,
  LOGICAL: 11,
} as const;

function literalNumber(expression: Expression | undefined, otherwise: number): number | undefined {
  if (!expression || expression.kind === 'indeterminate') return otherwise;
  if (expression.kind === 'integer') return expression.value;
  const isNegative =
    expression.kind === 'unary' && expression.operator === '-' && expression.operand.kind === 'integer';
  return isNegative ? -(literalNumber(expression.operand, 0) ?? 0) : undefined;
}

/** A type, worked out once into what checking and reading its values need. Every sort has every field, for speed. */
export class Plan {
  readonly node: TypeNode;
  /** The type with its defined types looked through. */
  readonly base: TypeNode;
  readonly defined: DefinedType | undefined;
  readonly sort: number;
  /** The WHERE rules of the defined types on the way. */
  readonly rules: readonly WhereRule[];
  /** Whether `rules`, or those of a nested select, apply. */
  readonly hasRules: boolean;
  readonly aggregate: AggregateKind = 'LIST';
  /** The declared bounds of an aggregate. */
  readonly low: number = 0;
  readonly high: number = Number.POSITIVE_INFINITY;
  /** The sizes or widths that are allowed. */
  readonly least: number = 0;
  readonly most: number = Number.POSITIVE_INFINITY;
  /** A bound or width is an expression, to be evaluated for each instance. */
  readonly computedLimits: boolean = false;
  readonly distinct: boolean = false;
  readonly sparse: boolean = false;
  readonly entities: readonly Entity[] = [];
  /** Of a select: the defined types that may wrap a value, by name in capitals. */
  readonly wrappers = new Map<string, DefinedType>();
  /** Of a select: some member is not declared here, so anything may be one. */
  readonly open: boolean = false;
  readonly items = new Map<string, EnumItem>();
  private elementPlan: Plan | undefined = undefined;
  private readonly admitted: (boolean | undefined)[] = [];

  constructor(node: TypeNode) {
    const base = baseType(node);
    this.node = node;
    this.base = base;
    this.defined = definedTypeOf(node);
    this.rules = this.defined
      ? typeChain(this.defined)
          .reverse()
          .flatMap(({ where }) => where)
      : [];
    this.hasRules = this.rules.length > 0;
    this.sort = Sort.Any;
    if (base.kind === 'simple') {
      this.sort = Sort[base.name];
      const width = base.name === 'REAL' ? this.most : literalNumber(base.width, this.most);
      this.computedLimits = width === undefined;
      this.most = width ?? this.most;
      this.least = base.fixed && width !== undefined ? width : 0;
    } else if (base.kind === 'aggregate') {
      const low = literalNumber(base.bounds?.[0], 0);
      const high = literalNumber(base.bounds?.[1], this.high);
      this.sort = Sort.Aggregate;
      this.aggregate = base.aggregate;
      this.distinct = base.unique || base.aggregate === 'SET';
      this.sparse = base.optional;
      this.computedLimits = low === undefined || high === undefined;
      this.low = low ?? this.low;
      this.high = high ?? this.high;
      if (base.aggregate !== 'ARRAY') [this.least, this.most] = [this.low, this.high];
      else if (!this.computedLimits && Number.isFinite(this.high))
        [this.least, this.most] = [this.high - this.low + 1, this.high - this.low + 1];
    } else if (base.kind === 'named' && base.target?.kind === 'entity') {
      this.sort = Sort.Entity;
      this.entities = [base.target];
    } else if (base.kind === 'enumeration' && this.defined) {
      this.sort = Sort.Enumeration;
      for (const [order, name] of enumerationItems(this.defined).entries())
        this.items.set(name.toUpperCase(), new EnumItem(name, order, this.defined));
    } else if (base.kind === 'select' && this.defined) {
      const domain = selectDomain(this.defined);
      this.sort = Sort.Select;
      this.entities = domain.entities;
      this.open = domain.open;
      for (const type of domain.types) this.wrappers.set(type.name.toUpperCase(), type);
      this.hasRules ||= domain.selects.some((select) => typeChain(select).some(({ where }) => where.length > 0));
    }
  }

  /** Worked out late, since a type may contain itself through a select. */
  get element(): Plan {
    this.elementPlan ??= planOf(this.base.kind === 'aggregate' ? this.base.element : this.base);
    return this.elementPlan;
  }

  /** The plan inside any aggregates. */
  get innermost(): Plan {
    let plan: Plan = this;
    for (let depth = 0; plan.sort === Sort.Aggregate && depth < 100; depth++) plan = plan.element;
    return plan;
  }

  /** Whether a value may hold references, so that a rule on it may read other instances. */
  get mayRefer(): boolean {
    const { sort } = this.innermost;
    return sort === Sort.Entity || sort === Sort.Select || sort === Sort.Any || sort === Sort.Aggregate;
  }

  /** The defined type that `NAME(…)` means in this select: a member, or a specialisation of one. */
  wrapperNamed(name: string): DefinedType | undefined {
    const member = this.wrappers.get(name);
    const type = member ?? (this.defined && findInScope(this.defined.scope, name));
    if (member || type?.kind !== 'type') return member;
    return typeChain(type).some((general) => this.wrappers.has(general.name.toUpperCase())) ? type : undefined;
  }

  /** Whether an instance of this shape may be the value. One of an unknown entity may. */
  admits(shape: Shape): boolean {
    let answer = this.admitted[shape.id];
    if (answer === undefined) {
      answer =
        this.open || (shape.isKnown ? this.entities.some((entity) => shape.is(entity)) : this.entities.length > 0);
      while (this.admitted.length < shape.id) this.admitted.push(undefined);
      this.admitted[shape.id] = answer;
    }
    return answer;
  }
}

const plans = new WeakMap<object, Plan>();

export function planOf(type: TypeNode | DefinedType | Entity): Plan {
  const key = type.kind === 'named' ? (type.target ?? type) : type;
  let plan = plans.get(key);
  if (!plan) {
    plan = new Plan(
      type.kind === 'type' || type.kind === 'entity'
        ? { kind: 'named', name: type.name, at: type.node.at, target: type }
        : type,
    );
    plans.set(key, plan);
  }
  return plan;
}

// The syntax tree of ISO 10303-11. Names keep the author's spelling; `at` is an offset into the source text.
import type { DefinedType, Entity } from './schema.ts';

export interface Name {
  name: string;
  at: number;
}

export type AggregateKind = 'ARRAY' | 'BAG' | 'LIST' | 'SET' | 'AGGREGATE';
export type SimpleTypeName = 'BINARY' | 'BOOLEAN' | 'INTEGER' | 'LOGICAL' | 'NUMBER' | 'REAL' | 'STRING';

export interface SimpleType {
  kind: 'simple';
  name: SimpleTypeName;
  /** The width of a string or binary, or the precision of a real. */
  width?: Expression;
  fixed?: boolean;
}

export interface NamedType extends Name {
  kind: 'named';
  /** Set by `resolveSchemas`. Stays unset for a name that comes from a schema that was not supplied. */
  target?: Entity | DefinedType;
}

export interface AggregateType {
  kind: 'aggregate';
  aggregate: AggregateKind;
  bounds?: [Expression, Expression];
  optional: boolean;
  unique: boolean;
  label?: string;
  element: TypeNode;
}

export interface GenericType {
  kind: 'generic';
  entityOnly: boolean;
  label?: string;
}

export interface EnumerationType {
  kind: 'enumeration';
  extensible: boolean;
  basedOn?: NamedType;
  items: string[];
}

export interface SelectType {
  kind: 'select';
  extensible: boolean;
  entityOnly: boolean;
  basedOn?: NamedType;
  members: NamedType[];
}

export type TypeNode = SimpleType | NamedType | AggregateType | GenericType | EnumerationType | SelectType;

export type ComparisonOperator = '=' | '<>' | '<' | '>' | '<=' | '>=' | ':=:' | ':<>:' | 'IN' | 'LIKE';
export type BinaryOperator =
  ComparisonOperator | ('+' | '-' | 'OR' | 'XOR') | ('*' | '/' | 'DIV' | 'MOD' | 'AND' | '||') | '**';

export type Expression =
  | { kind: 'integer' | 'real'; value: number }
  | { kind: 'string'; value: string }
  | { kind: 'bits'; value: string }
  | { kind: 'logical'; value: 'TRUE' | 'FALSE' | 'UNKNOWN' }
  | { kind: 'indeterminate' }
  | { kind: 'self' }
  | ({ kind: 'name' } & Name)
  | ({ kind: 'call'; args: Expression[] } & Name)
  | ({ kind: 'attribute'; base: Expression } & Name)
  | ({ kind: 'group'; base: Expression } & Name)
  | { kind: 'index'; base: Expression; from: Expression; to?: Expression }
  | { kind: 'unary'; operator: '+' | '-' | 'NOT'; operand: Expression }
  | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
  | {
      kind: 'interval';
      low: Expression;
      lowOperator: '<' | '<=';
      item: Expression;
      highOperator: '<' | '<=';
      high: Expression;
    }
  | { kind: 'aggregate'; elements: { value: Expression; repeat?: Expression }[] }
  | { kind: 'query'; variable: string; source: Expression; condition: Expression };

export type ExpressionOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;

export type Statement =
  | { kind: 'null' | 'escape' | 'skip' }
  | { kind: 'alias'; variable: string; target: Expression; body: Statement[] }
  | { kind: 'assign'; target: Expression; value: Expression }
  | { kind: 'case'; selector: Expression; actions: { labels: Expression[]; body: Statement }[]; otherwise?: Statement }
  | { kind: 'compound'; body: Statement[] }
  | { kind: 'if'; condition: Expression; whenTrue: Statement[]; otherwise: Statement[] }
  | ({ kind: 'invoke'; args: Expression[] } & Name)
  | {
      kind: 'repeat';
      counter?: { variable: string; from: Expression; to: Expression; by?: Expression };
      while?: Expression;
      until?: Expression;
      body: Statement[];
    }
  | { kind: 'return'; value?: Expression };

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** An attribute's name, with `group` when written `SELF\group.name`. */
export interface AttributeName extends Name {
  group?: Name;
  renamed?: string;
}

export interface ExplicitNode extends AttributeName {
  optional: boolean;
  type: TypeNode;
}

export interface DerivedNode extends AttributeName {
  type: TypeNode;
  expression: Expression;
}

export interface InverseNode extends AttributeName {
  type: NamedType | AggregateType;
  forEntity?: Name;
  forAttribute: Name;
}

export interface UniqueNode {
  label?: string;
  attributes: AttributeName[];
}

export interface WhereNode {
  label?: string;
  expression: Expression;
}

export type SupertypeExpression = NamedType | { kind: 'ONEOF' | 'AND' | 'ANDOR'; operands: SupertypeExpression[] };

export interface EntityNode extends Name {
  kind: 'entity';
  /** `entity` is the second edition's bare ABSTRACT; `supertype` is ABSTRACT SUPERTYPE. */
  abstract?: 'entity' | 'supertype';
  supertypeOf?: SupertypeExpression;
  subtypeOf: NamedType[];
  explicit: ExplicitNode[];
  derived: DerivedNode[];
  inverse: InverseNode[];
  unique: UniqueNode[];
  where: WhereNode[];
}

export interface TypeDeclarationNode extends Name {
  kind: 'type';
  underlying: TypeNode;
  where: WhereNode[];
}

export interface ConstantNode extends Name {
  kind: 'constant';
  type: TypeNode;
  value: Expression;
}

export interface VariableNode extends Name {
  type: TypeNode;
  /** A procedure's VAR parameter. */
  byReference?: boolean;
  initial?: Expression;
}

export interface AlgorithmBody {
  declarations: DeclarationNode[];
  locals: VariableNode[];
  body: Statement[];
}

export interface FunctionNode extends Name, AlgorithmBody {
  kind: 'function' | 'procedure';
  parameters: VariableNode[];
  returns?: TypeNode;
}

export interface RuleNode extends Name, AlgorithmBody {
  kind: 'rule';
  populations: NamedType[];
  where: WhereNode[];
}

export interface SubtypeConstraintNode extends Name {
  kind: 'subtype-constraint';
  entity: NamedType;
  abstract: boolean;
  totalOver: NamedType[];
  expression?: SupertypeExpression;
}

export type DeclarationNode =
  EntityNode | TypeDeclarationNode | ConstantNode | FunctionNode | RuleNode | SubtypeConstraintNode;

export interface InterfaceNode {
  kind: 'USE' | 'REFERENCE';
  schema: Name;
  /** Undefined when the whole schema is taken. */
  items?: (Name & { alias?: string })[];
}

export interface SchemaNode extends Name {
  version?: string;
  interfaces: InterfaceNode[];
  declarations: DeclarationNode[];
  /** The text that the offsets count into. */
  source: string;
}

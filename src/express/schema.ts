// A resolved schema: every name in a declaration points at what it means. Maps are keyed by lower-case name.
import type {
  ConstantNode,
  EntityNode,
  Expression,
  FunctionNode,
  RuleNode,
  SchemaNode,
  SupertypeExpression,
  TypeDeclarationNode,
  TypeNode,
} from './ast.ts';

/** The names that one SCHEMA, function or rule can see. */
export interface Scope {
  schema: SchemaNode;
  names: Map<string, Declaration>;
  parent?: Scope;
  /** Whether names may also come from a schema that was not supplied, so that an unknown one is no fault. */
  mayImport: (key: string) => boolean;
}

interface Declared<Kind, Node> {
  kind: Kind;
  name: string;
  node: Node;
  /** Where it is declared. `scope.schema.name` is its SCHEMA. */
  scope: Scope;
}

export interface WhereRule {
  /** An unlabelled rule is numbered by its place: WR1, WR2. */
  label: string;
  expression: Expression;
  declarer: Entity | DefinedType | GlobalRule;
}

export interface UniqueRule {
  label: string;
  attributes: Attribute[];
  declarer: Entity;
}

export interface Attribute {
  kind: 'explicit' | 'derived' | 'inverse';
  /** After RENAMED, the new name. */
  name: string;
  declarer: Entity;
  type: TypeNode;
  optional: boolean;
  /** The supertype's attribute that `SELF\supertype.name` redeclares. */
  redeclares?: Attribute;
  /** A derived attribute's value. */
  expression?: Expression;
  /** An inverse attribute collects the instances of `entity` that refer to this one through `attribute`. */
  inverseOf?: { entity: Entity; attribute: Attribute };
}

export interface Entity extends Declared<'entity', EntityNode> {
  abstract: boolean;
  supertypes: Entity[];
  subtypes: Entity[];
  /** All supertypes in the order in which Part 21 writes their attributes, then the entity itself. */
  lineage: Entity[];
  /** Its own explicit, derived and inverse attributes, redeclarations included. */
  attributes: Attribute[];
  where: WhereRule[];
  unique: UniqueRule[];
  /** From its SUPERTYPE OF clause and from SUBTYPE_CONSTRAINT declarations. */
  subtypeConstraints: SupertypeExpression[];
  /** Each list is a TOTAL_OVER: an instance must be of at least one of its entities. */
  totalOver: Entity[][];
}

export interface DefinedType extends Declared<'type', TypeDeclarationNode> {
  underlying: TypeNode;
  where: WhereRule[];
  /** The types that are BASED_ON this one. */
  extensions: DefinedType[];
}

export interface Algorithm extends Declared<'function', FunctionNode> {
  /** The scope of its body, which adds its nested declarations. */
  inner: Scope;
}

export interface GlobalRule extends Declared<'rule', RuleNode> {
  inner: Scope;
  populations: Entity[];
  where: WhereRule[];
}

export type Constant = Declared<'constant', ConstantNode>;

export type Declaration = Entity | DefinedType | Algorithm | GlobalRule | Constant;

/** One or more SCHEMA declarations, resolved together. Where two declare one name, the maps hold the first. */
export interface Schema {
  scopes: Scope[];
  /** Every declaration of every SCHEMA, in the order of the text. */
  declarations: Declaration[];
  entities: Map<string, Entity>;
  types: Map<string, DefinedType>;
  /** Functions and procedures. */
  functions: Map<string, Algorithm>;
  rules: Map<string, GlobalRule>;
  constants: Map<string, Constant>;
}

export function findInScope(scope: Scope, name: string): Declaration | undefined {
  const key = name.toLowerCase();
  for (let current: Scope | undefined = scope; current; current = current.parent) {
    const found = current.names.get(key);
    if (found) return found;
  }
  return undefined;
}

/** The entity, type, function, rule or constant of that name, in any letter case. */
export function findDeclaration(schema: Schema, name: string): Declaration | undefined {
  const key = name.toLowerCase();
  return (
    schema.entities.get(key) ??
    schema.types.get(key) ??
    schema.functions.get(key) ??
    schema.rules.get(key) ??
    schema.constants.get(key)
  );
}

import type {
  AggregateType,
  AttributeName,
  DerivedNode,
  EntityNode,
  ExplicitNode,
  InverseNode,
  SubtypeConstraintNode,
  SupertypeExpression,
  UniqueNode,
  WhereNode,
} from './ast.ts';
import type { Lexer } from './lexer.ts';
import { parseExpression } from './parse-expression.ts';
import { parseNamedType, parseNamedTypes, parseType } from './parse-type.ts';

// entity_decl = ENTITY entity_id subsuper ';' entity_body END_ENTITY ';'
export function parseEntity(lexer: Lexer): EntityNode {
  const { name, at } = lexer.name();
  let abstract: EntityNode['abstract'] = lexer.accept('ABSTRACT') ? 'entity' : undefined;
  let supertypeOf: SupertypeExpression | undefined;
  if (lexer.accept('SUPERTYPE')) {
    if (!abstract || lexer.is('OF')) {
      lexer.expect('OF', '(');
      supertypeOf = parseSupertypeExpression(lexer);
      lexer.expect(')');
    }
    abstract &&= 'supertype';
  }
  let subtypeOf: EntityNode['subtypeOf'] = [];
  if (lexer.accept('SUBTYPE')) {
    lexer.expect('OF');
    subtypeOf = parseNamedTypes(lexer);
  }
  lexer.expect(';');
  const explicit = parseMembers(lexer, parseExplicit).flat();
  const derived = lexer.accept('DERIVE') ? parseMembers(lexer, parseDerived) : [];
  const inverse = lexer.accept('INVERSE') ? parseMembers(lexer, parseInverse) : [];
  const unique = lexer.accept('UNIQUE') ? parseMembers(lexer, parseUnique) : [];
  const where = parseWhere(lexer, 'END_ENTITY');
  return { kind: 'entity', name, at, abstract, supertypeOf, subtypeOf, explicit, derived, inverse, unique, where };
}

/** An optional WHERE clause and the keyword that closes its declaration. */
export function parseWhere(lexer: Lexer, closer: string): WhereNode[] {
  const rules: WhereNode[] = [];
  if (lexer.accept('WHERE')) {
    do {
      rules.push({ label: parseLabel(lexer), expression: parseExpression(lexer) });
      lexer.expect(';');
    } while (!/^(end$|END_|ENTITY$|TYPE$|FUNCTION$|RULE$)/.test(lexer.token));
  }
  lexer.expect(closer, ';');
  return rules;
}

// subtype_constraint_decl = SUBTYPE_CONSTRAINT id FOR entity_ref ';' subtype_constraint_body END_SUBTYPE_CONSTRAINT ';'
export function parseSubtypeConstraint(lexer: Lexer): SubtypeConstraintNode {
  const name = lexer.name();
  lexer.expect('FOR');
  const entity = parseNamedType(lexer);
  lexer.expect(';');
  const abstract = lexer.accept('ABSTRACT');
  if (abstract) lexer.expect('SUPERTYPE', ';');
  const totalOver = lexer.acceptWord('TOTAL_OVER') ? parseNamedTypes(lexer) : [];
  if (totalOver.length > 0) lexer.expect(';');
  const expression = lexer.is('END_SUBTYPE_CONSTRAINT') ? undefined : parseSupertypeExpression(lexer);
  if (expression) lexer.expect(';');
  lexer.expect('END_SUBTYPE_CONSTRAINT', ';');
  return { kind: 'subtype-constraint', ...name, entity, abstract, totalOver, expression };
}

function parseMembers<Member>(lexer: Lexer, member: (lexer: Lexer) => Member): Member[] {
  const members: Member[] = [];
  while (lexer.is('name') || lexer.is('SELF')) {
    members.push(member(lexer));
    lexer.expect(';');
  }
  return members;
}

function parseLabel(lexer: Lexer): string | undefined {
  if (!lexer.is('name') || lexer.peek() !== ':') return undefined;
  const { name } = lexer.name();
  lexer.advance();
  return name;
}

// attribute_decl = attribute_id | SELF '\' entity_ref '.' attribute_ref [ RENAMED attribute_id ]
function parseAttributeName(lexer: Lexer): AttributeName {
  if (!lexer.accept('SELF')) return lexer.name();
  lexer.expect('\\');
  const group = lexer.name();
  lexer.expect('.');
  return { ...lexer.name(), group, renamed: lexer.acceptWord('RENAMED') ? lexer.name().name : undefined };
}

function parseExplicit(lexer: Lexer): ExplicitNode[] {
  const names = lexer.commaList(() => parseAttributeName(lexer));
  lexer.expect(':');
  const optional = lexer.accept('OPTIONAL');
  const type = parseType(lexer);
  return names.map((name) => ({ ...name, optional, type }));
}

function parseDerived(lexer: Lexer): DerivedNode {
  const name = parseAttributeName(lexer);
  lexer.expect(':');
  const type = parseType(lexer);
  lexer.expect(':=');
  return { ...name, type, expression: parseExpression(lexer) };
}

// inverse_attr = attribute_decl ':' [ ( SET | BAG ) [ bound_spec ] OF ] entity_ref FOR [ entity_ref '.' ] attribute_ref
function parseInverse(lexer: Lexer): InverseNode {
  const name = parseAttributeName(lexer);
  lexer.expect(':');
  const type = lexer.is('SET') || lexer.is('BAG') ? (parseType(lexer) as AggregateType) : parseNamedType(lexer);
  lexer.expect('FOR');
  const first = lexer.name();
  return lexer.accept('.')
    ? { ...name, type, forEntity: first, forAttribute: lexer.name() }
    : { ...name, type, forAttribute: first };
}

function parseUnique(lexer: Lexer): UniqueNode {
  return { label: parseLabel(lexer), attributes: lexer.commaList(() => parseAttributeName(lexer)) };
}

// supertype_expression = supertype_factor { ANDOR supertype_factor }; supertype_factor = term { AND term }
function parseSupertypeExpression(lexer: Lexer): SupertypeExpression {
  const chain = (kind: 'AND' | 'ANDOR', operand: () => SupertypeExpression): SupertypeExpression => {
    const operands = [operand()];
    while (lexer.accept(kind)) operands.push(operand());
    return operands.length === 1 ? operands[0] : { kind, operands };
  };
  return chain('ANDOR', () => chain('AND', () => lexer.nested(parseSupertypeTerm)));
}

function parseSupertypeTerm(lexer: Lexer): SupertypeExpression {
  if (lexer.accept('ONEOF'))
    return { kind: 'ONEOF', operands: lexer.bracketedList(() => parseSupertypeExpression(lexer)) };
  if (!lexer.accept('(')) return parseNamedType(lexer);
  const inner = parseSupertypeExpression(lexer);
  lexer.expect(')');
  return inner;
}

import { expectedThings } from '../i18n/express.ts';
import type { AggregateKind, AggregateType, NamedType, SimpleType, TypeNode } from './ast.ts';
import type { Lexer } from './lexer.ts';
import { parseSimpleExpression } from './parse-expression.ts';

export function parseNamedType(lexer: Lexer): NamedType {
  const { name, at } = lexer.name();
  return { kind: 'named', name, at };
}

export function parseNamedTypes(lexer: Lexer): NamedType[] {
  return lexer.bracketedList(() => parseNamedType(lexer));
}

// parameter_type = generalized_types | named_types | simple_types
export function parseType(lexer: Lexer): TypeNode {
  const { token } = lexer;
  switch (token) {
    case 'ARRAY':
    case 'BAG':
    case 'LIST':
    case 'SET':
    case 'AGGREGATE':
      lexer.advance();
      return parseAggregateType(lexer, token);
    case 'BOOLEAN':
    case 'INTEGER':
    case 'LOGICAL':
    case 'NUMBER':
      lexer.advance();
      return { kind: 'simple', name: token };
    case 'BINARY':
    case 'REAL':
    case 'STRING':
      lexer.advance();
      return parseWidth(lexer, { kind: 'simple', name: token });
    case 'GENERIC':
      lexer.advance();
      return { kind: 'generic', entityOnly: false, label: parseTypeLabel(lexer) };
    case 'name':
      return lexer.acceptWord('GENERIC_ENTITY')
        ? { kind: 'generic', entityOnly: true, label: parseTypeLabel(lexer) }
        : parseNamedType(lexer);
    default:
      throw lexer.unexpected(expectedThings.type);
  }
}

// underlying_type = concrete_types | enumeration_type | select_type
export function parseUnderlyingType(lexer: Lexer): TypeNode {
  const extensible = lexer.acceptWord('EXTENSIBLE');
  const entityOnly = extensible && lexer.acceptWord('GENERIC_ENTITY');
  if (!entityOnly && lexer.accept('ENUMERATION')) {
    const basedOn = lexer.acceptWord('BASED_ON') ? parseNamedType(lexer) : undefined;
    const listed = basedOn ? lexer.acceptWord('WITH') : lexer.accept('OF');
    return {
      kind: 'enumeration',
      extensible,
      basedOn,
      items: listed ? lexer.bracketedList(() => lexer.name().name) : [],
    };
  }
  if (!extensible && !lexer.is('SELECT')) return parseType(lexer);
  lexer.expect('SELECT');
  const basedOn = lexer.acceptWord('BASED_ON') ? parseNamedType(lexer) : undefined;
  const listed = basedOn ? lexer.acceptWord('WITH') : lexer.is('(');
  return { kind: 'select', extensible, entityOnly, basedOn, members: listed ? parseNamedTypes(lexer) : [] };
}

function parseTypeLabel(lexer: Lexer): string | undefined {
  return lexer.accept(':') ? lexer.name().name : undefined;
}

function parseWidth(lexer: Lexer, type: SimpleType): SimpleType {
  if (!lexer.accept('(')) return type;
  const width = parseSimpleExpression(lexer);
  lexer.expect(')');
  return { ...type, width, fixed: lexer.accept('FIXED') };
}

function parseAggregateType(lexer: Lexer, aggregate: AggregateKind): AggregateType {
  const label = aggregate === 'AGGREGATE' ? parseTypeLabel(lexer) : undefined;
  let bounds: AggregateType['bounds'];
  if (lexer.accept('[')) {
    const low = parseSimpleExpression(lexer);
    lexer.expect(':');
    bounds = [low, parseSimpleExpression(lexer)];
    lexer.expect(']');
  }
  lexer.expect('OF');
  const optional = lexer.accept('OPTIONAL');
  const unique = lexer.accept('UNIQUE');
  return { kind: 'aggregate', aggregate, bounds, optional, unique, label, element: lexer.nested(parseType) };
}

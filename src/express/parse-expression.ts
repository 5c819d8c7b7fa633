import { expectedThings } from '../i18n/express.ts';
import type { BinaryOperator, ComparisonOperator, Expression, Name } from './ast.ts';
import type { Lexer } from './lexer.ts';

/** Binding strength of the binary operators (clause 12.1). */
export const precedence: ReadonlyMap<string, number> = new Map(
  [
    ['=', '<>', '<', '>', '<=', '>=', ':=:', ':<>:', 'IN', 'LIKE'],
    ['+', '-', 'OR', 'XOR'],
    ['*', '/', 'DIV', 'MOD', 'AND', '||'],
    ['**'],
  ].flatMap((operators, level) => operators.map((operator): [string, number] => [operator, level + 1])),
);

export function isComparison(operator: string): operator is ComparisonOperator {
  return precedence.get(operator) === 1;
}

// expression = simple_expression [ rel_op_extended simple_expression ]
export function parseExpression(lexer: Lexer): Expression {
  const left = parseSimpleExpression(lexer);
  if (!isComparison(lexer.token)) return left;
  const operator = lexer.token as BinaryOperator;
  lexer.advance();
  return { kind: 'binary', operator, left, right: parseSimpleExpression(lexer) };
}

export function parseSimpleExpression(lexer: Lexer): Expression {
  return parseChain(lexer, 2);
}

function parseChain(lexer: Lexer, weakest: number): Expression {
  return lexer.chain(() => {
    let left = lexer.nested(parseFactor);
    for (;;) {
      const level = precedence.get(lexer.token) ?? 0;
      if (level < weakest) return left;
      const operator = lexer.token as BinaryOperator;
      lexer.advance();
      left = { kind: 'binary', operator, left, right: parseChain(lexer, level + 1) };
      lexer.link();
    }
  });
}

// simple_factor = aggregate_initializer | interval | query_expression | [ unary_op ] ( '(' expression ')' | primary )
function parseFactor(lexer: Lexer): Expression {
  const { token, text } = lexer;
  switch (token) {
    case '+':
    case '-':
    case 'NOT':
      lexer.advance();
      return { kind: 'unary', operator: token, operand: lexer.nested(parseFactor) };
    case 'integer':
    case 'real':
      lexer.advance();
      return { kind: token, value: Number(text) };
    case 'string':
      lexer.advance();
      return parseQualifiers(lexer, { kind: 'string', value: text });
    case 'bits':
      lexer.advance();
      return { kind: 'bits', value: text.slice(1) };
    case 'TRUE':
    case 'FALSE':
    case 'UNKNOWN':
      lexer.advance();
      return { kind: 'logical', value: token };
    case '?':
      lexer.advance();
      return { kind: 'indeterminate' };
    case '{':
      return parseInterval(lexer);
    default:
      return parseQualifiers(lexer, parseQualifiable(lexer));
  }
}

function parseQualifiable(lexer: Lexer): Expression {
  if (lexer.accept('SELF')) return { kind: 'self' };
  if (lexer.accept('QUERY')) return parseQuery(lexer);
  if (lexer.accept('[')) return parseAggregate(lexer);
  if (lexer.accept('(')) {
    const inner = parseExpression(lexer);
    lexer.expect(')');
    return inner;
  }
  if (!lexer.is('name')) throw lexer.unexpected(expectedThings.expression);
  const { name, at } = lexer.name();
  return lexer.is('(') ? { kind: 'call', name, at, args: parseArguments(lexer) } : { kind: 'name', name, at };
}

export function parseArguments(lexer: Lexer): Expression[] {
  lexer.expect('(');
  const args = lexer.is(')') ? [] : lexer.commaList(() => parseExpression(lexer));
  lexer.expect(')');
  return args;
}

// qualifier = '.' attribute_ref | '\' entity_ref | '[' index_1 [ ':' index_2 ] ']'
function parseQualifiers(lexer: Lexer, start: Expression): Expression {
  let base = start;
  for (;;) {
    if (lexer.is('.') || lexer.is('\\')) {
      const kind = lexer.is('.') ? 'attribute' : 'group';
      lexer.advance();
      const { name, at } = lexer.name();
      base = { kind, base, name, at };
    } else if (lexer.accept('[')) {
      const from = parseExpression(lexer);
      base = { kind: 'index', base, from, to: lexer.accept(':') ? parseExpression(lexer) : undefined };
      lexer.expect(']');
    } else return base;
    lexer.link();
  }
}

/** What an assignment or alias names: a variable and the qualifiers after it. */
export function parseTarget(lexer: Lexer, variable: Name): Expression {
  return lexer.chain(() => parseQualifiers(lexer, { kind: 'name', ...variable }));
}

// query_expression = QUERY '(' variable_id '<*' aggregate_source '|' logical_expression ')'
function parseQuery(lexer: Lexer): Expression {
  lexer.expect('(');
  const variable = lexer.name().name;
  lexer.expect('<*');
  const source = parseSimpleExpression(lexer);
  lexer.expect('|');
  const condition = parseExpression(lexer);
  lexer.expect(')');
  return { kind: 'query', variable, source, condition };
}

// aggregate_initializer = '[' [ expression [ ':' repetition ] { ',' ... } ] ']'
function parseAggregate(lexer: Lexer): Expression {
  const elements = lexer.is(']')
    ? []
    : lexer.commaList(() => ({
        value: parseExpression(lexer),
        repeat: lexer.accept(':') ? parseExpression(lexer) : undefined,
      }));
  lexer.expect(']');
  return { kind: 'aggregate', elements };
}

// interval = '{' interval_low interval_op interval_item interval_op interval_high '}'
function parseInterval(lexer: Lexer): Expression {
  const operator = (): '<' | '<=' => {
    if (lexer.accept('<=')) return '<=';
    lexer.expect('<');
    return '<';
  };
  lexer.expect('{');
  const interval: Expression = {
    kind: 'interval',
    low: parseSimpleExpression(lexer),
    lowOperator: operator(),
    item: parseSimpleExpression(lexer),
    highOperator: operator(),
    high: parseSimpleExpression(lexer),
  };
  lexer.expect('}');
  return interval;
}

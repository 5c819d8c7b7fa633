import { expectedThings } from '../i18n/express.ts';
import type { Statement, StatementOf } from './ast.ts';
import type { Lexer } from './lexer.ts';
import { parseArguments, parseExpression, parseTarget } from './parse-expression.ts';

/** Statements up to, but not including, one of the closing keywords. */
export function parseStatements(lexer: Lexer, ...closers: string[]): Statement[] {
  const statements: Statement[] = [];
  while (!closers.includes(lexer.token)) {
    if (lexer.is('end') || lexer.token.startsWith('END')) lexer.expect(closers[0]);
    statements.push(lexer.nested(parseStatement));
  }
  return statements;
}

function parseBlock(lexer: Lexer, closer: string): Statement[] {
  const body = parseStatements(lexer, closer);
  lexer.expect(closer);
  return body;
}

function parseStatement(lexer: Lexer): Statement {
  const statement = parseBeforeSemicolon(lexer);
  lexer.expect(';');
  return statement;
}

function parseBeforeSemicolon(lexer: Lexer): Statement {
  if (lexer.is(';')) return { kind: 'null' };
  if (lexer.accept('ESCAPE')) return { kind: 'escape' };
  if (lexer.accept('SKIP')) return { kind: 'skip' };
  if (lexer.accept('BEGIN')) return { kind: 'compound', body: parseBlock(lexer, 'END') };
  if (lexer.accept('RETURN')) return { kind: 'return', value: lexer.is(';') ? undefined : parseExpression(lexer) };
  if (lexer.accept('ALIAS')) return parseAlias(lexer);
  if (lexer.accept('CASE')) return parseCase(lexer);
  if (lexer.accept('IF')) return parseIf(lexer);
  if (lexer.accept('REPEAT')) return parseRepeat(lexer);
  if (!lexer.is('name')) throw lexer.unexpected(expectedThings.statement);
  const name = lexer.name();
  if (lexer.is('(') || lexer.is(';'))
    return { kind: 'invoke', ...name, args: lexer.is('(') ? parseArguments(lexer) : [] };
  const target = parseTarget(lexer, name);
  lexer.expect(':=');
  return { kind: 'assign', target, value: parseExpression(lexer) };
}

// alias_stmt = ALIAS variable_id FOR general_ref { qualifier } ';' stmt { stmt } END_ALIAS ';'
function parseAlias(lexer: Lexer): Statement {
  const variable = lexer.name().name;
  lexer.expect('FOR');
  const target = parseTarget(lexer, lexer.name());
  lexer.expect(';');
  return { kind: 'alias', variable, target, body: parseBlock(lexer, 'END_ALIAS') };
}

// case_stmt = CASE selector OF { case_action } [ OTHERWISE ':' stmt ] END_CASE ';'
function parseCase(lexer: Lexer): Statement {
  const statement: StatementOf<'case'> = { kind: 'case', selector: parseExpression(lexer), actions: [] };
  lexer.expect('OF');
  while (!lexer.is('OTHERWISE') && !lexer.is('END_CASE')) {
    const labels = lexer.commaList(() => parseExpression(lexer));
    lexer.expect(':');
    statement.actions.push({ labels, body: lexer.nested(parseStatement) });
  }
  if (lexer.accept('OTHERWISE')) {
    lexer.expect(':');
    statement.otherwise = lexer.nested(parseStatement);
  }
  lexer.expect('END_CASE');
  return statement;
}

// if_stmt = IF logical_expression THEN stmt { stmt } [ ELSE stmt { stmt } ] END_IF ';'
function parseIf(lexer: Lexer): Statement {
  const condition = parseExpression(lexer);
  lexer.expect('THEN');
  const whenTrue = parseStatements(lexer, 'END_IF', 'ELSE');
  lexer.accept('ELSE');
  return { kind: 'if', condition, whenTrue, otherwise: parseBlock(lexer, 'END_IF') };
}

// repeat_stmt = REPEAT [ increment_control ] [ while_control ] [ until_control ] ';' stmt { stmt } END_REPEAT ';'
function parseRepeat(lexer: Lexer): Statement {
  const statement: StatementOf<'repeat'> = { kind: 'repeat', body: [] };
  if (lexer.is('name')) {
    const variable = lexer.name().name;
    lexer.expect(':=');
    const from = parseExpression(lexer);
    lexer.expect('TO');
    const to = parseExpression(lexer);
    statement.counter = { variable, from, to, by: lexer.accept('BY') ? parseExpression(lexer) : undefined };
  }
  if (lexer.accept('WHILE')) statement.while = parseExpression(lexer);
  if (lexer.accept('UNTIL')) statement.until = parseExpression(lexer);
  lexer.expect(';');
  statement.body = parseBlock(lexer, 'END_REPEAT');
  return statement;
}

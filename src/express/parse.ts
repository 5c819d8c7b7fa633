import { expectedThings, expressFaults } from '../i18n/express.ts';
import { kindOfFile } from '../text/file-kind.ts';
import type {
  AlgorithmBody,
  ConstantNode,
  DeclarationNode,
  FunctionNode,
  InterfaceNode,
  RuleNode,
  SchemaNode,
  TypeDeclarationNode,
  VariableNode,
} from './ast.ts';
import { ExpressError } from './error.ts';
import { Lexer } from './lexer.ts';
import { parseEntity, parseSubtypeConstraint, parseWhere } from './parse-entity.ts';
import { parseExpression } from './parse-expression.ts';
import { parseStatements } from './parse-statement.ts';
import { parseNamedTypes, parseType, parseUnderlyingType } from './parse-type.ts';

const maxMillionCharacters = 32;

/** Parses the schemas of one EXPRESS text. Throws an `ExpressError` at the first fault. */
export function parseExpress(source: string): SchemaNode[] {
  if (source.length > maxMillionCharacters * 1e6) {
    throw new ExpressError(source, 0, expressFaults.tooLong(maxMillionCharacters));
  }
  const kind = kindOfFile(source);
  if (kind && kind !== 'express') throw new ExpressError(source, 0, expressFaults.otherKind(kind));
  const lexer = new Lexer(source);
  const schemas: SchemaNode[] = [];
  do schemas.push(parseSchema(lexer));
  while (!lexer.is('end'));
  return schemas;
}

// schema_decl = SCHEMA schema_id [ schema_version_id ] ';' schema_body END_SCHEMA ';'
function parseSchema(lexer: Lexer): SchemaNode {
  lexer.expect('SCHEMA');
  const name = lexer.name();
  const { text } = lexer;
  const version = lexer.accept('string') ? text : undefined;
  lexer.expect(';');
  const interfaces: InterfaceNode[] = [];
  while (lexer.is('USE') || lexer.is('REFERENCE')) interfaces.push(parseInterface(lexer));
  const declarations = parseDeclarations(lexer);
  if (!lexer.accept('END_SCHEMA')) throw lexer.unexpected(expectedThings.declaration);
  lexer.expect(';');
  return { ...name, version, interfaces, declarations, source: lexer.source };
}

function parseInterface(lexer: Lexer): InterfaceNode {
  const kind = lexer.is('USE') ? 'USE' : 'REFERENCE';
  lexer.expect(kind, 'FROM');
  const schema = lexer.name();
  const items = lexer.is('(')
    ? lexer.bracketedList(() => ({ ...lexer.name(), alias: lexer.accept('AS') ? lexer.name().name : undefined }))
    : undefined;
  lexer.expect(';');
  return { kind, schema, items };
}

function parseDeclarations(lexer: Lexer): DeclarationNode[] {
  const declarations: DeclarationNode[] = [];
  for (;;) {
    if (lexer.accept('ENTITY')) declarations.push(parseEntity(lexer));
    else if (lexer.accept('TYPE')) declarations.push(parseTypeDeclaration(lexer));
    else if (lexer.accept('FUNCTION')) declarations.push(parseFunction(lexer, 'function'));
    else if (lexer.accept('PROCEDURE')) declarations.push(parseFunction(lexer, 'procedure'));
    else if (lexer.accept('RULE')) declarations.push(parseRule(lexer));
    else if (lexer.accept('SUBTYPE_CONSTRAINT')) declarations.push(parseSubtypeConstraint(lexer));
    else if (lexer.accept('CONSTANT')) {
      while (lexer.is('name')) declarations.push(parseConstant(lexer));
      lexer.expect('END_CONSTANT', ';');
    } else return declarations;
  }
}

function parseTypeDeclaration(lexer: Lexer): TypeDeclarationNode {
  const name = lexer.name();
  lexer.expect('=');
  const underlying = parseUnderlyingType(lexer);
  lexer.expect(';');
  return { kind: 'type', ...name, underlying, where: parseWhere(lexer, 'END_TYPE') };
}

function parseConstant(lexer: Lexer): ConstantNode {
  const name = lexer.name();
  lexer.expect(':');
  const type = parseType(lexer);
  lexer.expect(':=');
  const value = parseExpression(lexer);
  lexer.expect(';');
  return { kind: 'constant', ...name, type, value };
}

// function_head = FUNCTION function_id [ '(' formal_parameter { ';' formal_parameter } ')' ] ':' parameter_type ';'
function parseFunction(lexer: Lexer, kind: FunctionNode['kind']): FunctionNode {
  const name = lexer.name();
  const parameters: VariableNode[] = [];
  if (lexer.accept('(')) {
    do {
      const byReference = kind === 'procedure' && lexer.accept('VAR');
      for (const variable of parseVariables(lexer)) parameters.push({ ...variable, byReference });
    } while (lexer.accept(';'));
    lexer.expect(')');
  }
  if (kind === 'function') lexer.expect(':');
  const returns = kind === 'function' ? parseType(lexer) : undefined;
  lexer.expect(';');
  const closer = `END_${kind.toUpperCase()}`;
  const algorithm = parseAlgorithm(lexer, closer);
  lexer.expect(closer, ';');
  return { kind, ...name, parameters, returns, ...algorithm };
}

// rule_decl = RULE rule_id FOR '(' entity_ref { ',' entity_ref } ')' ';' algorithm_head { stmt } where_clause END_RULE ';'
function parseRule(lexer: Lexer): RuleNode {
  const name = lexer.name();
  lexer.expect('FOR');
  const populations = parseNamedTypes(lexer);
  lexer.expect(';');
  return {
    kind: 'rule',
    ...name,
    populations,
    ...parseAlgorithm(lexer, 'WHERE'),
    where: parseWhere(lexer, 'END_RULE'),
  };
}

function parseVariables(lexer: Lexer): VariableNode[] {
  const names = lexer.commaList(() => lexer.name());
  lexer.expect(':');
  const type = parseType(lexer);
  return names.map((name) => ({ ...name, type }));
}

// algorithm_head = { declaration } [ constant_decl ] [ local_decl ]
function parseAlgorithm(lexer: Lexer, closer: string): AlgorithmBody {
  const declarations = lexer.nested(parseDeclarations);
  const locals: VariableNode[] = [];
  if (lexer.accept('LOCAL')) {
    while (lexer.is('name')) {
      const variables = parseVariables(lexer);
      const initial = lexer.accept(':=') ? parseExpression(lexer) : undefined;
      lexer.expect(';');
      for (const variable of variables) locals.push({ ...variable, initial });
    }
    lexer.expect('END_LOCAL', ';');
  }
  return { declarations, locals, body: parseStatements(lexer, closer) };
}

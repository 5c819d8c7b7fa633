// Declarations back to EXPRESS text, in one house style whatever the source looked like.
import type {
  AlgorithmBody,
  AttributeName,
  DeclarationNode,
  EntityNode,
  Name,
  SchemaNode,
  Statement,
  SupertypeExpression,
  WhereNode,
} from './ast.ts';
import { printExpression, printType, words } from './print-expression.ts';
import { wrapLine } from './wrap.ts';

const defaultWidth = 88;

export function printDeclaration(node: DeclarationNode, width: number = defaultWidth): string {
  return declarationLines(node)
    .map((line) => wrapLine(line, width))
    .join('\n');
}

export function printSchema(schema: SchemaNode, width: number = defaultWidth): string {
  const interfaces = schema.interfaces.map(({ kind, schema: from, items }) => {
    const listed = items?.map(({ name, alias }) => words(name, alias && `AS ${alias}`)).join(', ');
    return wrapLine(`${words(kind, 'FROM', from.name, listed && `(${listed})`)};`, width);
  });
  const version = schema.version !== undefined && printExpression({ kind: 'string', value: schema.version });
  const declarations = schema.declarations.map((node) => printDeclaration(node, width));
  return [`${words('SCHEMA', schema.name, version)};`, ...interfaces, ...declarations, 'END_SCHEMA;\n'].join('\n\n');
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const section = (keyword: string, lines: string[]): string[] => (lines.length > 0 ? [keyword, ...indent(lines)] : []);
const nameList = (names: readonly Name[]): string => `(${names.map(({ name }) => name).join(', ')})`;
const labelled = (label: string | undefined, text: string): string => `${words(label && `${label} :`, text)};`;

function whereLines(rules: WhereNode[]): string[] {
  return section(
    'WHERE',
    rules.map(({ label, expression }) => labelled(label, printExpression(expression))),
  );
}

function declarationLines(node: DeclarationNode): string[] {
  switch (node.kind) {
    case 'entity':
      return entityLines(node);
    case 'type':
      return [`TYPE ${node.name} = ${printType(node.underlying)};`, ...whereLines(node.where), 'END_TYPE;'];
    case 'constant':
      return [
        'CONSTANT',
        `  ${node.name} : ${printType(node.type)} := ${printExpression(node.value)};`,
        'END_CONSTANT;',
      ];
    case 'rule':
      return [
        `RULE ${node.name} FOR ${nameList(node.populations)};`,
        ...algorithmLines(node),
        ...whereLines(node.where),
        'END_RULE;',
      ];
    case 'subtype-constraint':
      return [
        `SUBTYPE_CONSTRAINT ${node.name} FOR ${node.entity.name};`,
        ...(node.abstract ? ['  ABSTRACT SUPERTYPE;'] : []),
        ...(node.totalOver.length > 0 ? [`  TOTAL_OVER ${nameList(node.totalOver)};`] : []),
        ...(node.expression ? [`  ${printSupertypeExpression(node.expression)};`] : []),
        'END_SUBTYPE_CONSTRAINT;',
      ];
    default: {
      const keyword = node.kind.toUpperCase();
      const parameters = node.parameters.map(({ byReference, name, type }) =>
        words(byReference && 'VAR', name, ':', printType(type)),
      );
      const head = node.name + (parameters.length > 0 ? `(${parameters.join('; ')})` : '');
      return [
        `${words(keyword, head, node.returns && `: ${printType(node.returns)}`)};`,
        ...algorithmLines(node),
        `END_${keyword};`,
      ];
    }
  }
}

export function printSupertypeExpression(expression: SupertypeExpression): string {
  if (expression.kind === 'named') return expression.name;
  if (expression.kind === 'ONEOF') return `ONEOF (${expression.operands.map(printSupertypeExpression).join(', ')})`;
  return expression.operands
    .map((operand) =>
      operand.kind.startsWith('AND') ? `(${printSupertypeExpression(operand)})` : printSupertypeExpression(operand),
    )
    .join(` ${expression.kind} `);
}

function printAttributeName({ group, name, renamed }: AttributeName): string {
  return words(group ? `SELF\\${group.name}.${name}` : name, renamed && `RENAMED ${renamed}`);
}

function entityLines(node: EntityNode): string[] {
  const supertype = words(
    node.abstract && 'ABSTRACT',
    (node.supertypeOf || node.abstract === 'supertype') && 'SUPERTYPE',
    node.supertypeOf && `OF (${printSupertypeExpression(node.supertypeOf)})`,
  );
  const subtype = node.subtypeOf.length > 0 ? `SUBTYPE OF ${nameList(node.subtypeOf)}` : '';
  const head = [`ENTITY ${node.name}`, ...indent([supertype, subtype].filter(Boolean))];
  head[head.length - 1] += ';';
  const member = (name: AttributeName, ...rest: (string | false)[]): string =>
    `${words(printAttributeName(name), ':', ...rest)};`;
  const inverses = node.inverse.map((inverse) => {
    const owner = inverse.forEntity ? `${inverse.forEntity.name}.` : '';
    return member(inverse, printType(inverse.type), 'FOR', owner + inverse.forAttribute.name);
  });
  return [
    ...head,
    ...indent(
      node.explicit.map((explicit) => member(explicit, explicit.optional && 'OPTIONAL', printType(explicit.type))),
    ),
    ...section(
      'DERIVE',
      node.derived.map((derived) =>
        member(derived, printType(derived.type), ':=', printExpression(derived.expression)),
      ),
    ),
    ...section('INVERSE', inverses),
    ...section(
      'UNIQUE',
      node.unique.map(({ label, attributes }) => labelled(label, attributes.map(printAttributeName).join(', '))),
    ),
    ...whereLines(node.where),
    'END_ENTITY;',
  ];
}

function algorithmLines({ declarations, locals, body }: AlgorithmBody): string[] {
  const variables = locals.map(
    ({ name, type, initial }) => `${words(name, ':', printType(type), initial && `:= ${printExpression(initial)}`)};`,
  );
  return indent([
    ...declarations.flatMap(declarationLines),
    ...(variables.length > 0 ? ['LOCAL', ...indent(variables), 'END_LOCAL;'] : []),
    ...body.flatMap(statementLines),
  ]);
}

const block = (body: Statement[]): string[] => indent(body.flatMap(statementLines));

function caseAction(label: string, body: Statement): string[] {
  const lines = statementLines(body);
  return indent(lines.length === 1 ? [`${label} : ${lines[0]}`] : [`${label} :`, ...indent(lines)]);
}

function statementLines(statement: Statement): string[] {
  switch (statement.kind) {
    case 'null':
      return [';'];
    case 'escape':
    case 'skip':
      return [`${statement.kind.toUpperCase()};`];
    case 'alias':
      return [
        `ALIAS ${statement.variable} FOR ${printExpression(statement.target)};`,
        ...block(statement.body),
        'END_ALIAS;',
      ];
    case 'assign':
      return [`${printExpression(statement.target)} := ${printExpression(statement.value)};`];
    case 'case':
      return [
        `CASE ${printExpression(statement.selector)} OF`,
        ...statement.actions.flatMap(({ labels, body }) => caseAction(labels.map(printExpression).join(', '), body)),
        ...(statement.otherwise ? caseAction('OTHERWISE', statement.otherwise) : []),
        'END_CASE;',
      ];
    case 'compound':
      return ['BEGIN', ...block(statement.body), 'END;'];
    case 'if':
      return [
        `IF ${printExpression(statement.condition)} THEN`,
        ...block(statement.whenTrue),
        ...section('ELSE', statement.otherwise.flatMap(statementLines)),
        'END_IF;',
      ];
    case 'invoke':
      return [`${statement.args.length > 0 ? printExpression({ ...statement, kind: 'call' }) : statement.name};`];
    case 'repeat': {
      const { counter } = statement;
      const control = words(
        'REPEAT',
        counter && `${counter.variable} := ${printExpression(counter.from)} TO ${printExpression(counter.to)}`,
        counter?.by && `BY ${printExpression(counter.by)}`,
        statement.while && `WHILE ${printExpression(statement.while)}`,
        statement.until && `UNTIL ${printExpression(statement.until)}`,
      );
      return [`${control};`, ...block(statement.body), 'END_REPEAT;'];
    }
    case 'return':
      return [statement.value ? `RETURN (${printExpression(statement.value)});` : 'RETURN;'];
  }
}

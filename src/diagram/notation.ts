// The marks that EXPRESS-G puts beside names (ISO 10303-11, D.5).
import type { Expression, TypeNode } from '../express/ast.ts';
import { printExpression } from '../express/print-expression.ts';
import type { Attribute, DefinedType, Entity } from '../express/schema.ts';
import { subexpressions } from '../express/walk.ts';

/** Such as `S[1:?]`, or `L[2:?] *L[3:3]` with the outermost first. */
export function aggregateLabel(type: TypeNode): string | undefined {
  if (type.kind !== 'aggregate') return undefined;
  const bounds = type.bounds?.map(printExpression).join(':') ?? '0:?';
  const own = `${type.unique ? '*' : ''}${type.aggregate[0]}[${bounds}]`;
  const inner = aggregateLabel(type.element);
  return inner ? `${own} ${inner}` : own;
}

function isSelf(expression: Expression): boolean {
  return expression.kind === 'self' || (expression.kind === 'group' && isSelf(expression.base));
}

/** The lower-case names of the attributes that the entity's own WHERE and UNIQUE clauses mention. */
export function constrainedNames({ where, unique }: Entity): Set<string> {
  const mentioned = where
    .flatMap(({ expression }) => subexpressions(expression))
    .flatMap((part) => (part.kind === 'name' || (part.kind === 'attribute' && isSelf(part.base)) ? part.name : []));
  const listed = unique.flatMap(({ attributes }) => attributes.map(({ name }) => name));
  return new Set([...mentioned, ...listed].map((name) => name.toLowerCase()));
}

const kindMarks: Record<Attribute['kind'], string> = { explicit: '', derived: '(DER)', inverse: '(INV)' };

export function attributeMarks({ kind, name, redeclares }: Attribute, constrained: Set<string>): string {
  const isRenamed = redeclares && redeclares.name.toLowerCase() !== name.toLowerCase();
  const star = constrained.has(name.toLowerCase()) ? '*' : '';
  return `${star}${redeclares ? '(RT)' : ''}${kindMarks[kind]}${isRenamed ? ` ${redeclares.name} >` : ''}`;
}

export function entityMarks(entity: Entity, isInGlobalRule: boolean): string {
  const abstract = entity.node.abstract === 'entity' ? '(AE)' : '(ABS)';
  return `${isInGlobalRule ? '*' : ''}${entity.abstract ? abstract : ''}`;
}

export function typeMarks({ where, underlying }: DefinedType): string {
  return `${where.length > 0 ? '*' : ''}${'extensible' in underlying && underlying.extensible ? '(EX)' : ''}`;
}

/** A star touches the name; any other mark stands apart from it. */
export function marked(marks: string | undefined, name: string): string {
  return !marks || marks === '*' ? `${marks ?? ''}${name}` : `${marks} ${name}`;
}

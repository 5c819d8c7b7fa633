// What changed in one definition between two editions.
import { comparable, diffRules } from './diff-rules.ts';
import type { Applicability, AttributeEntry, Change, Definition, PropertyEntry } from './model.ts';

type Aspect = Change['aspect'];
type Value = string | number | boolean | undefined;

function changed(aspect: Aspect, from: Value, to: Value, member?: string): Change[] {
  const [before, after] = [from?.toString(), to?.toString()];
  if (before?.toLowerCase() === after?.toLowerCase()) return [];
  return [{ aspect, change: 'changed', member, from: before, to: after }];
}

/** Lists the members that only one side has, and compares the rest. */
function diffMembers<Member extends { name: string }>(
  aspect: Aspect,
  before: Member[],
  after: Member[],
  compare: (old: Member, member: Member) => Change[] = () => [],
  about: (member: Member) => Partial<Change> = () => ({}),
): Change[] {
  const unmatched = new Set(before);
  const changes = after.flatMap((member): Change[] => {
    const old = [...unmatched].find(({ name }) => name.toLowerCase() === member.name.toLowerCase());
    if (!old) return [{ aspect, change: 'added', member: member.name, ...about(member) }];
    unmatched.delete(old);
    return compare(old, member);
  });
  for (const old of unmatched) changes.push({ aspect, change: 'removed', member: old.name, ...about(old) });
  return changes;
}

function diffNames(aspect: Aspect, before: string[], after: string[]): Change[] {
  const named = (names: string[]): { name: string }[] => names.map((name) => ({ name }));
  return diffMembers(aspect, named(before), named(after));
}

function diffAttributes(owner: string, before: AttributeEntry[], after: AttributeEntry[]): Change[] {
  const isOwn = ({ declarer, redeclaredBy }: AttributeEntry): boolean => declarer === owner || redeclaredBy === owner;
  const derivation = ({ expression, inverseOf }: AttributeEntry): string => expression ?? inverseOf?.attribute ?? '';
  const compare = (old: AttributeEntry, attribute: AttributeEntry): Change[] => {
    const { name } = attribute;
    const changes = [
      ...changed('kind', old.kind, attribute.kind, name),
      ...changed('position', old.position, attribute.position, name),
      ...changed('type', old.type, attribute.type, name),
    ];
    if (old.kind === attribute.kind) {
      changes.push(...changed('optional', old.optional, attribute.optional, name));
      const [from, to] = [old, attribute].map(derivation);
      if (comparable(from) !== comparable(to)) changes.push(...changed('derivation', from, to, name));
    }
    return isOwn(old) || isOwn(attribute) ? changes : changes.map((change) => ({ ...change, inherited: true }));
  };
  return diffMembers('attribute', before, after, compare, (attribute) => ({
    aspect: attribute.position || attribute.kind === 'explicit' ? 'attribute' : attribute.kind,
    position: attribute.position,
    inherited: isOwn(attribute) ? undefined : true,
  }));
}

function compareProperties(old: PropertyEntry, property: PropertyEntry): Change[] {
  const { name } = property;
  const values = old.values && property.values ? diffNames('values', old.values, property.values) : [];
  const valuesThat = (change: Change['change']): string =>
    values.flatMap((value) => (value.change === change ? [value.member] : [])).join(', ');
  const [added, removed] = [valuesThat('added'), valuesThat('removed')];
  return [
    ...changed('kind', old.templateType, property.templateType, name),
    ...(old.dataType && property.dataType ? changed('type', old.dataType, property.dataType, name) : []),
    ...(added ? [{ aspect: 'values', change: 'added', member: name, to: added } as const] : []),
    ...(removed ? [{ aspect: 'values', change: 'removed', member: name, from: removed } as const] : []),
  ];
}

/** IFC4.3 names IfcWallType beside IfcWall where IFC4 left that understood, which is no change. */
function targetsOf(applicableTo: Applicability[]): string[] {
  const targets = applicableTo.map(({ entity, predefinedType }) =>
    predefinedType ? `${entity}/${predefinedType}` : entity,
  );
  const isUnderstood = (target: string): boolean =>
    /Type\b/.test(target) && targets.includes(target.replace(/Type\b/, ''));
  return targets.filter((target) => !isUnderstood(target));
}

/** A function or global rule up to its WHERE clause, whose rules are compared one by one. */
function diffCode(before: string, after: string): Change[] {
  const [first, second] = [before, after].map((code) => comparable(code.split(/^WHERE$/m)[0]));
  return first === second ? [] : [{ aspect: 'code', change: 'changed' }];
}

export function diffDefinitions(before: Definition, after: Definition): Change[] {
  const rules = 'rules' in before && 'rules' in after ? diffRules(after.name, before.rules, after.rules) : [];
  if (before.kind === 'entity' && after.kind === 'entity') {
    return [
      ...changed('abstract', before.abstract, after.abstract),
      ...changed('supertypes', before.supertypes.join(', ') || undefined, after.supertypes.join(', ') || undefined),
      ...diffAttributes(after.name, before.attributes, after.attributes),
      ...rules,
    ];
  }
  if (before.kind === 'type' && after.kind === 'type') {
    return [
      ...(before.form === after.form
        ? changed('type', before.underlying, after.underlying)
        : changed('kind', before.form, after.form)),
      ...diffMembers('item', before.items, after.items),
      ...diffNames('member', before.members, after.members),
      ...rules,
    ];
  }
  if (before.kind === 'penum' && after.kind === 'penum') return diffMembers('item', before.items, after.items);
  if ('properties' in before && 'properties' in after) {
    return [
      ...diffNames('applicability', targetsOf(before.applicableTo), targetsOf(after.applicableTo)),
      ...diffMembers('property', before.properties, after.properties, compareProperties),
    ];
  }
  if (before.kind === after.kind && 'express' in before && 'express' in after)
    return [...diffCode(before.express, after.express), ...rules];
  return changed('kind', before.kind, after.kind);
}

// The identifiers that a text may print.
import type { PropertySetTemplate, PropertyTemplate } from '../editions/bundle.ts';
import type { DeclarationNode, Expression } from '../express/ast.ts';
import type { Attribute, Declaration, Entity, Schema } from '../express/schema.ts';
import { enumerationItems, innermostType, selectMembers } from '../express/types.ts';
import { subexpressions } from '../express/walk.ts';
import type { Kind } from '../standards/facts.ts';

export interface Word {
  id: string;
  /** As it is spelt in a text: the id without its owner. */
  name: string;
  kind: Kind;
  dataTypes?: string[];
}

export interface Definition extends Word {
  /** Attributes, items, select members, allowed strings, properties or parameters, in the schema's order. */
  members: Word[];
  inherited?: Word[];
  rules?: Word[];
  predefinedTypes?: string[];
  /** The entities that a set applies to. */
  appliesTo?: string[];
  subschema?: string;
  /** Set when `members` may be incomplete and out of order: the members of all definitions of its kind. */
  spare?: readonly Word[];
  /** Its official listing. */
  listing?: DeclarationNode;
}

export function memberWord(owner: string, name: string, kind: Kind): Word {
  return { id: `${owner}.${name}`, name, kind };
}

export function plainDefinition(name: string, kind: Kind, members: Word[] = []): Definition {
  return { id: name, name, kind, members };
}

/** The strings of rules of the form `x IN ['a', 'b']`. */
function allowedStrings(rules: { expression: Expression }[]): string[] {
  return rules
    .flatMap(({ expression }) => subexpressions(expression))
    .flatMap((node) => (node.kind === 'binary' && node.operator === 'IN' ? [node.right] : []))
    .flatMap((list) => (list.kind === 'aggregate' ? list.elements : []))
    .flatMap(({ value }) => (value.kind === 'string' ? [value.value] : []));
}

const attributeWord = ({ declarer, name }: Attribute): Word => memberWord(declarer.name, name, 'attribute');

function predefinedTypes({ lineage }: Entity): string[] {
  return lineage
    .flatMap(({ attributes }) => attributes.filter(({ name }) => name === 'PredefinedType'))
    .map(({ type }) => innermostType(type))
    .flatMap((type) => (type.kind === 'named' && type.target?.kind === 'type' ? enumerationItems(type.target) : []));
}

function describe(declaration: Declaration): Definition[] {
  const { name } = declaration;
  const items = (names: string[]): Word[] => names.map((item) => memberWord(name, item, 'enum-item'));
  switch (declaration.kind) {
    case 'entity': {
      const { attributes, where, lineage } = declaration;
      const members = attributes.length > 0 ? attributes.map(attributeWord) : items(allowedStrings(where));
      return [
        {
          ...plainDefinition(name, 'entity', members),
          inherited: lineage
            .slice(0, -1)
            .toReversed()
            .flatMap((entity) => entity.attributes.map(attributeWord)),
          rules: where.map(({ label }) => memberWord(name, label, 'rule')),
          predefinedTypes: predefinedTypes(declaration),
        },
      ];
    }
    case 'type': {
      const selected = selectMembers(declaration).map(({ name, target }) =>
        plainDefinition(name, target?.kind ?? 'entity'),
      );
      return [
        plainDefinition(name, 'type', [
          ...items([...enumerationItems(declaration), ...allowedStrings(declaration.where)]),
          ...selected,
        ]),
      ];
    }
    case 'function':
      return [
        plainDefinition(
          name,
          'function',
          declaration.node.parameters.map((parameter) => memberWord(name, parameter.name, 'attribute')),
        ),
      ];
    default:
      return declaration.kind === 'rule' ? [plainDefinition(name, 'rule')] : [];
  }
}

export function schemaDefinitions(schema: Schema, official: boolean): Definition[] {
  return schema.declarations.flatMap((declaration) =>
    describe(declaration).map((definition) => ({ ...definition, listing: official ? declaration.node : undefined })),
  );
}

function flatten(properties: PropertyTemplate[]): PropertyTemplate[] {
  return properties.flatMap((property) => [property, ...flatten(property.properties ?? [])]);
}

export function setDefinitions(sets: PropertySetTemplate[]): Definition[] {
  return sets.flatMap(({ name, kind, properties, applicableTo }) => {
    const members = flatten(properties).map((property) => ({
      ...memberWord(name, property.name, kind === 'qto' ? 'quantity' : 'property'),
      dataTypes: [kind === 'qto' ? property.templateType : property.dataType, property.secondaryDataType].flatMap(
        (type) => type || [],
      ),
    }));
    const enumerations = flatten(properties).flatMap(({ enumeration: { name = '', items = [] } = {} }) =>
      name
        ? [
            plainDefinition(
              name,
              'penum',
              items.map((item) => memberWord(name, item, 'penum-item')),
            ),
          ]
        : [],
    );
    return [
      { ...plainDefinition(name, kind, members), appliesTo: applicableTo.map(({ entity }) => entity) },
      ...enumerations,
    ];
  });
}

/** One definition for each id. A later one only adds the members that an earlier one lacks, each after its neighbour. */
export function mergeDefinitions(definitions: Definition[]): Definition[] {
  const byId = new Map<string, Definition>();
  for (const definition of definitions) {
    const known = byId.get(definition.id) ?? { ...definition, members: [] };
    byId.set(known.id, known);
    let previous = -1;
    for (const member of definition.members) {
      const index = known.members.findIndex(({ id }) => id === member.id);
      if (index < 0) known.members.splice(++previous, 0, member);
      else previous = index;
    }
  }
  return [...byId.values()];
}

// A schema's entities, types, functions and global rules as definitions.
import type { EditionBundle } from '../editions/bundle.ts';
import { printDeclaration } from '../express/print.ts';
import { printType } from '../express/print-expression.ts';
import type { Constant, Declaration, DefinedType, Entity, Schema } from '../express/schema.ts';
import { definedTypeOf, enumerationItems, selectMembers, typeChain } from '../express/types.ts';
import { Members } from './members.ts';
import type { Definition, DefinitionBase } from './model.ts';
import { withNames } from './naming.ts';
import { loadOfficialTexts, type OfficialText, withoutMarkdown } from './official-texts.ts';
import { subschemaFinder } from './subschemas.ts';
import { unitOf } from './units.ts';

const namesOf = (named: readonly { name: string }[]): string[] => named.map(({ name }) => name);

/** The official files define an enumeration's items on the entities that take it as their predefined type. */
function itemTexts(schema: Schema, texts: Map<string, OfficialText>): Map<DefinedType, Record<string, string>> {
  const byType = new Map<DefinedType, Record<string, string>>();
  for (const { name, attributes } of schema.entities.values()) {
    const attribute = attributes.find((each) => each.name === 'PredefinedType');
    const type = attribute && definedTypeOf(attribute.type);
    if (type) byType.set(type, { ...texts.get(name)?.predefined_types, ...byType.get(type) });
  }
  return byType;
}

function inheritanceOf(entity: Entity): { supertypes: string[]; ancestors: string[]; subtypes: string[] } {
  return {
    supertypes: namesOf(entity.supertypes),
    ancestors: namesOf(entity.lineage.slice(0, -1)),
    subtypes: namesOf(entity.subtypes).sort(),
  };
}

export async function defineDeclarations(bundle: EditionBundle, schema: Schema): Promise<Definition[]> {
  const { edition } = bundle;
  const texts = loadOfficialTexts(edition);
  const subschemaOf = await subschemaFinder(edition, texts);
  const members = new Members(bundle, texts);
  const items = itemTexts(schema, texts);
  const shortNames = new Map(Object.entries(bundle.shortNames).map(([short, entity]) => [entity, short]));

  const common = (declaration: Declaration): DefinitionBase & { express: string } => {
    const text = texts.get(declaration.name);
    return {
      ...withNames(edition, declaration.name, undefined, { definition: withoutMarkdown(text?.description) }),
      edition,
      subschema: subschemaOf(declaration),
      officialUrl: text?.spec_url,
      express: printDeclaration(declaration.node),
      referencedBy: [],
    };
  };

  const defineType = (type: DefinedType): Definition => {
    const { kind } = type.underlying;
    const form = kind === 'enumeration' || kind === 'select' ? kind : 'defined';
    return {
      kind: 'type',
      ...common(type),
      form,
      underlying: form === 'defined' ? printType(type.underlying) : undefined,
      unit: unitOf(schema, type),
      items: (form === 'enumeration' ? enumerationItems(type) : []).map((item) =>
        withNames(edition, item, type.name, { definition: withoutMarkdown(items.get(type)?.[item]) }),
      ),
      members: form === 'select' ? selectMembers(type).map(({ target, name }) => target?.name ?? name) : [],
      rules: typeChain(type)
        .reverse()
        .flatMap((declarer) => members.rulesOf(declarer)),
    };
  };

  const define = (declaration: Exclude<Declaration, Constant>): Definition => {
    switch (declaration.kind) {
      case 'entity':
        return {
          kind: 'entity',
          ...common(declaration),
          shortName: shortNames.get(declaration.name.toUpperCase()),
          abstract: declaration.abstract,
          ...inheritanceOf(declaration),
          attributes: members.attributesOf(declaration),
          rules: declaration.lineage.flatMap((declarer) => members.rulesOf(declarer)),
          propertySets: [],
        };
      case 'type':
        return defineType(declaration);
      case 'function': {
        const { parameters, returns } = declaration.node;
        return {
          kind: 'function',
          ...common(declaration),
          parameters: parameters.map(({ name, type }) => ({ name, type: printType(type) })),
          returns: returns && printType(returns),
        };
      }
      case 'rule':
        return {
          kind: 'rule',
          ...common(declaration),
          populations: namesOf(declaration.populations),
          rules: members.rulesOf(declaration),
        };
    }
  };

  return schema.declarations.flatMap((declaration) => (declaration.kind === 'constant' ? [] : [define(declaration)]));
}

// An edition as a bSDD dictionary: entities are classes, and property and quantity sets are groups of properties.
import type { EditionDictionary } from '../dictionary/load.ts';
import type { Described, EntityDefinition, SetDefinition } from '../dictionary/model.ts';
import { citationOf } from '../dictionary/naming.ts';
import { sourceWords } from '../i18n/definition.ts';
import { exportWords } from '../i18n/export.ts';
import type { Language } from '../i18n/language.ts';
import { type BsddClass, type BsddDictionary, type BsddProperty, codeBook } from './bsdd-model.ts';
import { attributeValues, propertyValues } from './bsdd-values.ts';

/** bSDD has no field for the source of a name, so the description gives it, after the official id. */
function texts(
  { id, name, zh, summary }: Described,
  lang: Language,
): Pick<BsddClass, 'Name' | 'Definition' | 'Description'> {
  const source = zh && exportWords.nameSource(zh.text, citationOf(zh) ?? sourceWords[zh.source][lang])[lang];
  return {
    Name: (lang === 'zh' && zh?.text) || name,
    Definition: summary?.[lang],
    Description: source ? `${id}. ${source}` : id,
  };
}

/** bSDD wants a class mapped only to IFC objects that can be instantiated. */
function ifcObjects({ find }: EditionDictionary, names: string[]): string[] | undefined {
  const objects = [...new Set(names)].filter((name) => {
    const entity = find(name);
    return entity?.kind === 'entity' && !entity.abstract && entity.ancestors.includes('IfcObject');
  });
  return objects.length > 0 ? objects : undefined;
}

export function toBsdd(dictionary: EditionDictionary, lang: Language, version: string): BsddDictionary {
  const { edition, definitions } = dictionary;
  const codeOf = codeBook(100);
  const properties = new Map<string, BsddProperty>();
  const use = (member: Described, values: () => Omit<BsddProperty, 'Code' | 'Name' | 'Description'>): string => {
    const Code = codeOf(member.id);
    if (!properties.has(Code)) properties.set(Code, { Code, ...texts(member, lang), ...values() });
    return Code;
  };
  const basics = (definition: Described): Omit<BsddClass, 'ClassType' | 'ClassProperties'> => ({
    Code: codeOf(definition.id),
    ...texts(definition, lang),
    Synonyms: lang === 'zh' ? [definition.name, ...(definition.otherNames ?? []).map(({ text }) => text)] : [],
  });

  // A class inherits no properties in bSDD, so each lists those of its supertypes too.
  const entityClass = (entity: EntityDefinition): BsddClass => ({
    ...basics(entity),
    ClassType: 'Class',
    ParentClassCode: entity.supertypes.filter((name) => definitions.has(name)).map(codeOf)[0],
    RelatedIfcEntityNamesList: ifcObjects(dictionary, [entity.name]),
    ClassProperties: entity.attributes
      .filter(({ kind }) => kind === 'explicit')
      .map((attribute, at) => {
        const Code = use(attribute, () => attributeValues(dictionary, attribute, lang));
        return { Code, PropertyCode: Code, SortNumber: at + 1, IsRequired: !attribute.optional };
      }),
  });

  const setClass = (set: SetDefinition): BsddClass => {
    const codes = set.properties.map((property) => use(property, () => propertyValues(dictionary, property, lang)));
    return {
      ...basics(set),
      ClassType: 'GroupOfProperties',
      RelatedIfcEntityNamesList: ifcObjects(
        dictionary,
        set.applicableTo.map(({ entity }) => entity),
      ),
      ClassProperties: [...new Set(codes)].map((Code, at) => ({ Code, PropertyCode: Code, SortNumber: at + 1 })),
    };
  };

  const classes = [...definitions.values()].flatMap((definition) => {
    if (definition.kind === 'entity') return [entityClass(definition)];
    return definition.kind === 'pset' || definition.kind === 'qto' ? [setClass(definition)] : [];
  });
  return {
    ModelVersion: '2.0',
    OrganizationCode: 'biaoda',
    DictionaryCode: `biaoda-${edition}`,
    DictionaryName: exportWords.dictionaryName(edition)[lang],
    DictionaryVersion: version.replace(/[-+].*/, ''),
    LanguageIsoCode: lang === 'zh' ? 'zh-CN' : 'EN',
    LanguageOnly: false,
    UseOwnUri: false,
    Status: 'Preview',
    QualityAssuranceProcedure: exportWords.credit[lang],
    Classes: classes,
    Properties: [...properties.values()],
  };
}

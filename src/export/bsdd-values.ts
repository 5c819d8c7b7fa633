// What an attribute or property may hold, in bSDD's few data types.
import type { EditionDictionary } from '../dictionary/load.ts';
import type { AttributeEntry, Described, PropertyEntry } from '../dictionary/model.ts';
import type { TypeNode } from '../express/ast.ts';
import { findAttribute } from '../express/inheritance.ts';
import { baseType, definedTypeOf, innermostType, typeChain } from '../express/types.ts';
import type { Language } from '../i18n/language.ts';
import { type BsddAllowedValue, type BsddProperty, codeBook } from './bsdd-model.ts';

type Values = Pick<BsddProperty, 'DataType' | 'PropertyValueKind' | 'AllowedValues'>;

const simpleTypes: Record<string, Values['DataType']> = {
  BOOLEAN: 'Boolean',
  LOGICAL: 'Boolean',
  INTEGER: 'Integer',
  REAL: 'Real',
  NUMBER: 'Real',
};

const valueKinds: Record<string, Values['PropertyValueKind']> = {
  P_BOUNDEDVALUE: 'Range',
  P_LISTVALUE: 'List',
  P_TABLEVALUE: 'ComplexList',
  P_REFERENCEVALUE: 'Complex',
  P_COMPLEX: 'Complex',
  Q_COMPLEX: 'Complex',
};

/** The value stays as a file must have it, and its Chinese name describes it. */
function allowedValues(names: string[], items: Described[], lang: Language): BsddAllowedValue[] | undefined {
  const codeOf = codeBook(20);
  const values = [...new Set(names)].filter(Boolean).map((name, at) => ({
    Code: codeOf(name),
    Value: name,
    Description: lang === 'zh' ? items.find((item) => item.name === name)?.zh?.text : undefined,
    SortNumber: at + 1,
  }));
  return values.length > 0 ? values : undefined;
}

function itemsOf({ find }: EditionDictionary, name: string | undefined): Described[] {
  const definition = name ? find(name) : undefined;
  return definition && 'items' in definition ? definition.items : [];
}

function valuesOfType(dictionary: EditionDictionary, type: TypeNode, lang: Language): Values {
  const isList = baseType(type).kind === 'aggregate';
  const element = isList ? innermostType(baseType(type)) : type;
  const base = baseType(element);
  const defined = definedTypeOf(element);
  const chain = defined ? typeChain(defined).map(({ name }) => name) : [];
  const isTime = chain.some((name) => /^Ifc(?:Date|Time|DateTime)$/.test(name));
  const isSimple = base.kind === 'simple' || base.kind === 'enumeration';
  const items = itemsOf(dictionary, chain.at(-1));
  return {
    DataType: isTime ? 'Time' : (base.kind === 'simple' && simpleTypes[base.name]) || 'String',
    PropertyValueKind: isSimple ? (isList ? 'List' : 'Single') : isList ? 'ComplexList' : 'Complex',
    AllowedValues: base.kind === 'enumeration' ? allowedValues(base.items, items, lang) : undefined,
  };
}

export function attributeValues(dictionary: EditionDictionary, attribute: AttributeEntry, lang: Language): Values {
  const declarer = dictionary.schema.entities.get(attribute.declarer.toLowerCase());
  const type = declarer && findAttribute(declarer, attribute.name)?.type;
  return type ? valuesOfType(dictionary, type, lang) : { DataType: 'String', PropertyValueKind: 'Complex' };
}

export function propertyValues(dictionary: EditionDictionary, property: PropertyEntry, lang: Language): Values {
  const { dataType = '', templateType, values = [], enumeration } = property;
  const target = dictionary.schema.types.get(dataType.toLowerCase());
  const ofType = target && valuesOfType(dictionary, { kind: 'named', name: dataType, at: 0, target }, lang);
  const DataType = ofType?.DataType ?? (templateType.startsWith('Q_') ? 'Real' : 'String');
  return {
    DataType,
    PropertyValueKind: valueKinds[templateType] ?? ofType?.PropertyValueKind ?? 'Single',
    AllowedValues: DataType === 'Boolean' ? undefined : allowedValues(values, itemsOf(dictionary, enumeration), lang),
  };
}

// Reads buildingSMART's property set templates, which are themselves a Part 21 file.
import { Part21File } from '../part21/file.ts';
import { type PlainValue, plainInstance } from '../part21/plain.ts';
import type { PropertySetTemplate, PropertyTemplate } from './bundle.ts';

/** The text inside a string, typed value or enumeration item, without the stray line feeds of the published files. */
function textOf(value: PlainValue | undefined): string | undefined {
  if (typeof value === 'string') return value.trim() || undefined;
  if (typeof value !== 'object' || value === null) return undefined;
  if ('type' in value) return textOf(value.value);
  return 'enumeration' in value ? value.enumeration : undefined;
}

function idsOf(value: PlainValue | undefined): number[] {
  if (Array.isArray(value)) return value.flatMap(idsOf);
  return typeof value === 'object' && value !== null && 'reference' in value ? [value.reference] : [];
}

function applicability(text = ''): PropertySetTemplate['applicableTo'] {
  return (
    text
      .split(',')
      .map((entry) => entry.split('/').map((part) => part.trim()))
      // IFC2x3 sometimes puts the subschema, in capitals, before the entity.
      .map((parts) => (/^IFC[A-Z]+$/.test(parts[0]) && parts.length > 1 ? parts.slice(1) : parts))
      .filter(([entity]) => entity)
      .map(([entity, predefinedType]) => ({ entity, predefinedType: predefinedType || undefined }))
  );
}

export function readPropertyTemplates(bytes: Uint8Array): PropertySetTemplate[] {
  const file = new Part21File(bytes);
  const { data } = file;
  const partOf = (id: number): { name: string; values: PlainValue[] } =>
    plainInstance(file, file.index.find(id)).parts[0];
  const idsNamed = (name: string): number[] => [
    ...data.ids.subarray(0, data.count).filter((_, record) => file.names[data.names[record]] === name),
  ];

  const chineseNames = new Map<number, string>();
  for (const relation of idsNamed('IFCRELASSOCIATESLIBRARY')) {
    const [, , , , objects, library] = partOf(relation).values;
    const [, , name, , language] = partOf(idsOf(library)[0]).values;
    const zh = language === 'zh-CN' && textOf(name);
    if (zh && /\p{Script=Han}/u.test(zh)) for (const id of idsOf(objects)) chineseNames.set(id, zh);
  }

  const property = (id: number): PropertyTemplate => {
    const { name: entity, values } = partOf(id);
    // Three published records leave out OwnerHistory.
    if (typeof values[1] === 'string') values.splice(1, 0, null);
    const common = { name: textOf(values[2]) ?? '', definition: textOf(values[3]), zh: chineseNames.get(id) };
    if (entity === 'IFCCOMPLEXPROPERTYTEMPLATE')
      return { ...common, templateType: 'P_COMPLEX', properties: idsOf(values[6]).map(property) };
    const [name, items] = idsOf(values[7]).flatMap((enumeration) => partOf(enumeration).values);
    return {
      ...common,
      templateType: textOf(values[4]) ?? '',
      dataType: textOf(values[5]),
      secondaryDataType: textOf(values[6]),
      enumeration: Array.isArray(items)
        ? { name: textOf(name), items: items.flatMap((item) => textOf(item) ?? []) }
        : undefined,
    };
  };

  return idsNamed('IFCPROPERTYSETTEMPLATE').map((id) => {
    const { values } = partOf(id);
    const name = textOf(values[2]) ?? '';
    return {
      name,
      kind: name.startsWith('Qto_') ? 'qto' : 'pset',
      templateType: textOf(values[4]),
      applicableTo: applicability(textOf(values[5])),
      definition: textOf(values[3]),
      zh: chineseNames.get(id),
      properties: idsOf(values[6]).map(property),
    };
  });
}

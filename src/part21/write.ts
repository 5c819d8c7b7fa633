import type { PlainInstance, PlainValue } from './plain.ts';
import { encodeString } from './strings.ts';

function writeReal(value: number): string {
  return (Object.is(value, -0) ? '-0' : String(value)).replace(/^-?\d+(?=e|$)/, '$&.').toUpperCase();
}

/** A parameter as Part 21 writes it. With `readable`, text is left unescaped, for showing to people. */
export function writeValue(value: PlainValue, readable = false): string {
  if (value === null) return '$';
  if (typeof value === 'number') return writeReal(value);
  if (typeof value === 'string') return `'${readable ? value : encodeString(value)}'`;
  if (Array.isArray(value)) return `(${value.map((member) => writeValue(member, readable)).join(',')})`;
  if ('integer' in value)
    return Number.isFinite(value.integer) ? BigInt(value.integer).toString() : String(value.integer);
  if ('enumeration' in value) return `.${value.enumeration.toUpperCase()}.`;
  if ('reference' in value) return `#${value.reference}`;
  if ('binary' in value) return `"${value.binary}"`;
  if ('type' in value) return `${value.type.toUpperCase()}(${writeValue(value.value, readable)})`;
  return 'unread' in value ? value.unread : '*';
}

export function writeInstance({ id, parts }: PlainInstance, readable = false): string {
  const records = parts.map(({ name, values }) => name.toUpperCase() + writeValue(values, readable));
  return `#${id}=${records.length === 1 ? records[0] : `(${records.join('')})`};`;
}

/** A whole exchange file around instance lines. */
export function writeFile(schemaName: string, lines: readonly string[], fileName = ''): string {
  return [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION((''),'2;1');",
    `FILE_NAME(${writeValue(fileName)},'1970-01-01T00:00:00',(''),(''),'biaoda','biaoda','');`,
    `FILE_SCHEMA((${writeValue(schemaName)}));`,
    'ENDSEC;',
    'DATA;',
    ...lines,
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
}

// Values as findings show them.

import { plainInstance, plainValue } from '../../part21/plain.ts';
import { Token } from '../../part21/tape.ts';
import { writeInstance, writeValue } from '../../part21/write.ts';
import { shortened } from '../../text/shortened.ts';
import { Aggregate, Bits, EnumItem, Instance, Typed, unknown, type Value } from '../evaluate/values.ts';
import type { Population } from '../model/population.ts';

/** `#12 (IfcWall)` */
export function nameRecord(population: Population, record: number): string {
  const name = population.entityName(record);
  return `#${population.records.ids[record]}${name ? ` (${name})` : ''}`;
}

/** The record as it is written when that is short, else its number and entity. */
function describeRecord(population: Population, record: number): string {
  const { file, records } = population;
  const list = records.lists[record];
  const text =
    list >= 0 && file.tape.values[list] - list < 24
      ? writeInstance(plainInstance(file, record, records), true).slice(0, -1)
      : '';
  return text && text.length <= 110 ? text : nameRecord(population, record);
}

export function describeToken(population: Population, token: number): string {
  const { file } = population;
  if (file.tape.kinds[token] === Token.Link && !population.isHeader)
    return nameRecord(population, file.tape.values[token]);
  return file.tape.next(token) - token > 200 ? '(…)' : shortened(writeValue(plainValue(file, token), true));
}

export function describeValue(population: Population, value: Value, depth = 0): string {
  if (value === null) return '?';
  if (value === unknown || typeof value === 'boolean')
    return value === unknown ? 'UNKNOWN' : String(value).toUpperCase();
  if (value instanceof EnumItem) return `.${value.name}.`;
  if (value instanceof Bits) return shortened(`%${value.digits}`);
  if (value instanceof Typed) return `${value.type.name}(${describeValue(population, value.value, depth + 1)})`;
  if (value instanceof Instance) {
    if (value.record >= 0) return (depth === 0 ? describeRecord : nameRecord)(population, value.record);
    const fields = (value.fields ?? []).filter((_, index) => index % 2 === 1) as Value[];
    return `${value.shape.name}(${depth > 2 ? '…' : fields.map((field) => describeValue(population, field, depth + 1)).join(', ')})`;
  }
  if (!(value instanceof Aggregate)) return typeof value === 'string' ? `'${shortened(value)}'` : String(value);
  const shown = depth > 2 ? 0 : Math.min(value.size, 6);
  const members = value.items.slice(0, shown).map((member) => describeValue(population, member, depth + 1));
  return `[${[...members, ...(value.size > shown ? [`… +${value.size - shown}`] : [])].join(', ')}]`;
}

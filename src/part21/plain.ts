// Instances as plain data, for those who want a few of them whole.
import { isDigit, isLetter } from './cursor.ts';
import type { Part21File } from './file.ts';
import { complexRecord, noParameters, type Records } from './records.ts';
import { Token } from './tape.ts';

/** A parameter. `null` is `$`, a bare number is a real, and a bare string is decoded text. */
export type PlainValue =
  | null
  | number
  | string
  | PlainValue[]
  | { integer: number }
  | { enumeration: string }
  | { reference: number }
  | { binary: string }
  | { type: string; value: PlainValue }
  /** `*` */
  | { derived: true }
  /** A faulty or external value, as far as it is one word. */
  | { unread: string };

export interface PlainInstance {
  id: number;
  /** One part, unless the instance is complex. None when it could not be read. */
  parts: { name: string; values: PlainValue[] }[];
}

export function plainValue(file: Part21File, token: number): PlainValue {
  const value = file.tape.values[token];
  switch (file.tape.kinds[token]) {
    case Token.Unset:
      return null;
    case Token.Omitted:
      return { derived: true };
    case Token.Integer:
      return { integer: value };
    case Token.Real:
    case Token.LongReal:
      return file.number(token);
    case Token.PlainString:
    case Token.String:
      return file.string(token);
    case Token.Binary:
      return { binary: file.binary(token) };
    case Token.Enumeration:
      return { enumeration: file.names[value] };
    case Token.Reference:
      return { reference: value };
    case Token.Link:
      return { reference: file.data.ids[value] };
    case Token.List:
      return plainList(file, token);
    case Token.Typed:
      return { type: file.names[value], value: plainValue(file, token + 1) };
    default:
      return {
        unread: file.textWhile(
          value,
          (byte) => isLetter(byte) || isDigit(byte) || '#@+-.\'"\\:'.includes(String.fromCharCode(byte)),
        ),
      };
  }
}

function plainList(file: Part21File, list: number): PlainValue[] {
  return file.tape.members(list).map((token) => plainValue(file, token));
}

export function plainInstance(file: Part21File, record: number, records: Records = file.data): PlainInstance {
  const list = records.lists[record];
  const name = records.names[record];
  const id = records.ids[record];
  if (list === noParameters) return { id, parts: [] };
  if (name !== complexRecord) return { id, parts: [{ name: file.names[name], values: plainList(file, list) }] };
  const parts = file.tape
    .members(list)
    .map((part) => ({ name: file.names[file.tape.values[part]], values: plainList(file, part + 1) }));
  return { id, parts };
}

export function plainInstances(file: Part21File, records: Records = file.data): PlainInstance[] {
  return Array.from({ length: records.count }, (_, record) => plainInstance(file, record, records));
}

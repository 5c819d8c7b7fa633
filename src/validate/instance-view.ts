import { printType } from '../express/print-expression.ts';
import type { Part21File } from '../part21/file.ts';
import { placesOf } from '../part21/places.ts';
import { type PlainValue, plainInstance } from '../part21/plain.ts';
import { noParameters } from '../part21/records.ts';
import { Token } from '../part21/tape.ts';
import { writeInstance, writeValue } from '../part21/write.ts';
import type { Population } from './model/population.ts';

export interface AttributeView {
  /** Empty, like `declarer` and `type`, when the schema has no attribute for this place. */
  name: string;
  declarer: string;
  type: string;
  value: PlainValue;
  /** The value as Part 21 writes it, but with its strings decoded. */
  text: string;
}

/** One instance with its attributes named. */
export interface InstanceView {
  id: number;
  /** One, or the parts of a complex instance. */
  entities: string[];
  line: number;
  text: string;
  attributes: AttributeView[];
  references: number[];
  referencedBy: number[];
}

/** Searches the tape, since `Usage` knows only the users that fit the schema. */
function usersOf({ data, tape }: Part21File, record: number): number[] {
  const { kinds, values } = tape;
  const users: number[] = [];
  for (let user = 0; user < data.count; user++) {
    const list = data.lists[user];
    if (list === noParameters) continue;
    for (let token = list, end = values[list]; token < end; token++) {
      if (kinds[token] !== Token.Link || values[token] !== record) continue;
      users.push(data.ids[user]);
      break;
    }
  }
  return users;
}

export function viewInstance(population: Population, id: number): InstanceView | undefined {
  const { file, records } = population;
  const record = Number.isInteger(id) && id >= 0 ? file.index.find(id) : -1;
  if (record < 0) return undefined;
  const shape = population.shapeOf(record);
  const instance = plainInstance(file, record);
  const attributes = instance.parts.flatMap(({ values }, part) =>
    values.map((value, position): AttributeView => {
      const member = shape.slots.find((slot) => slot.position === position && Math.max(slot.part, 0) === part);
      const named = {
        name: member?.origin.name ?? '',
        declarer: member?.origin.declarer.name ?? '',
        type: member ? printType(member.effective.type) : '',
      };
      return { ...named, value, text: writeValue(value, true) };
    }),
  );
  const references = new Set<number>();
  const { kinds, values } = file.tape;
  const list = records.lists[record];
  for (let token = list; list >= 0 && token < values[list]; token++) {
    if (kinds[token] === Token.Link) references.add(records.ids[values[token]]);
    else if (kinds[token] === Token.Reference) references.add(values[token]);
  }
  const offset = records.offsets[record];
  return {
    id,
    entities: shape.isKnown
      ? (shape.parts?.map(({ name }) => name) ?? [shape.name])
      : instance.parts.map(({ name }) => name),
    line: placesOf(file, [offset])[0].line,
    text:
      list >= 0
        ? writeInstance(instance, true)
        : file.text(offset, Math.min(file.recordEnd(record), offset + 2000)).trim(),
    attributes,
    references: [...references],
    referencedBy: usersOf(file, record),
  };
}

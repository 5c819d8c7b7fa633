// Values of simple types and enumerations: the written one, or else a plausible one.
import type { SimpleType } from '../express/ast.ts';
import type { PlainValue } from '../part21/plain.ts';
import type { Spec } from './spec.ts';

/** `IfcWallStandardCase` gives `Wall standard case`, and `mapped_item` gives `mapped item`. */
export function inWords(name: string): string {
  return name
    .replace(/^Ifc(Rel(?=[A-Z]))?/, '')
    .replace(/(?<=[a-zA-Z])(?=[A-Z][a-z])|(?<=[a-z])(?=[A-Z\d])|_/g, ' ')
    .replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase());
}

const guidDigits = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

/** An IFC GlobalId that is the same for the same seed. Its first digit holds only two of the 128 bits. */
export function globalId(seed: string): string {
  let state = 2166136261;
  for (const character of seed) state = Math.imul(state ^ character.charCodeAt(0), 16777619);
  return Array.from({ length: 22 }, (_, index) => {
    state = Math.imul(state ^ (state >>> 15), 2246822519) + 1;
    return guidDigits[(state >>> 20) % (index === 0 ? 4 : 64)];
  }).join('');
}

export function simpleValue({ name }: SimpleType, spec: Spec | undefined, text: () => string): PlainValue {
  switch (name) {
    case 'INTEGER':
      return { integer: Number(spec ?? 1) };
    case 'NUMBER':
    case 'REAL':
      return Number(spec ?? 1);
    case 'BOOLEAN':
    case 'LOGICAL':
      return { enumeration: String(spec ?? true)[0] };
    case 'BINARY':
      return { binary: String(spec ?? '0FF') };
    case 'STRING':
      return spec === undefined ? text() : String(spec);
  }
}

/** An item that another edition has, but not this one, gives way to the first that means something. */
export function enumerationValue(items: string[], spec: Spec | undefined): PlainValue {
  const written = items.find((item) => item.toLowerCase() === String(spec).toLowerCase());
  return { enumeration: written ?? items.find((item) => !/^(USER|NOT)DEFINED$/i.test(item)) ?? items.at(-1) ?? '' };
}

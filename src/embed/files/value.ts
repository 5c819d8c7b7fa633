import type { PlainValue } from '../../part21/plain.ts';

export type Piece = string | { reference: number };

function real(value: number): string {
  const [digits, exponent] = String(value).toUpperCase().split('E');
  return `${digits.includes('.') ? digits : `${digits}.`}${exponent ? `E${exponent}` : ''}`;
}

/** A value much as Part 21 writes it, but with its strings decoded and its references apart. */
export function* piecesOf(value: PlainValue): Generator<Piece> {
  if (value === null) yield '$';
  else if (typeof value === 'number') yield real(value);
  else if (typeof value === 'string') yield `'${value}'`;
  else if (Array.isArray(value)) {
    yield '(';
    for (const [index, member] of value.entries()) {
      if (index > 0) yield ', ';
      yield* piecesOf(member);
    }
    yield ')';
  } else if ('type' in value) {
    yield value.type;
    yield* piecesOf([value.value]);
  } else if ('reference' in value) yield value;
  else if ('integer' in value) yield String(value.integer);
  else if ('enumeration' in value) yield `.${value.enumeration}.`;
  else if ('binary' in value) yield `"${value.binary}"`;
  else yield 'unread' in value ? value.unread : '*';
}

// The third edition's ANCHOR and REFERENCE sections.
import { syntaxFaults, wanted } from '../i18n/part21.ts';
import { code, isDigit, isLetter, Unreadable } from './cursor.ts';
import { semicolon } from './landmarks.ts';
import { namelessRecord, noParameters, type Records } from './records.ts';
import { maxListDepth, type Scanner } from './scanner.ts';

export interface Anchor {
  offset: number;
  /** The stretch of the tape that holds its values. */
  start: number;
  end: number;
}

function readResource(scanner: Scanner): string {
  scanner.expect('<');
  const uri = scanner.takeWhile((byte) => byte > 32 && byte !== code('>') && byte !== code('<'));
  scanner.expect('>');
  return `<${uri}>`;
}

function readAnchorItem(scanner: Scanner, depth: number): void {
  if (scanner.peek() === code('<')) readResource(scanner);
  else if (depth > maxListDepth || !scanner.accept('(')) scanner.parameter(depth);
  else if (!scanner.accept(')')) {
    do readAnchorItem(scanner, depth + 1);
    while (scanner.accept(','));
    scanner.expect(')');
  }
}

// anchor = anchor_name '=' anchor_item { '{' tag_name ':' anchor_item '}' } ';'
export function readAnchor(scanner: Scanner, anchors: Map<string, Anchor>): void {
  const offset = scanner.at;
  const name = readResource(scanner);
  scanner.expect('=');
  const start = scanner.tape.length;
  readAnchorItem(scanner, 0);
  while (scanner.accept('{')) {
    if (!isLetter(scanner.peek())) throw scanner.unexpected(wanted.tagName);
    scanner.takeWhile((byte) => isLetter(byte) || isDigit(byte));
    scanner.expect(':');
    readAnchorItem(scanner, 0);
    scanner.expect('}');
  }
  semicolon(scanner);
  if (anchors.has(name)) scanner.report(new Unreadable(offset, syntaxFaults.duplicateAnchor(name)), 'duplicate');
  anchors.set(name, { offset, start, end: scanner.tape.length });
}

// reference = ( entity_instance_name | value_instance_name ) '=' resource ';'
export function readReference(scanner: Scanner, data: Records): void {
  const start = scanner.at;
  if (scanner.peek() === code('#')) data.add(scanner.instanceNumber(), start, namelessRecord, noParameters);
  else if (!scanner.accept('@') || !scanner.takeWhile(isDigit)) throw scanner.unexpected(wanted.instance);
  scanner.expect('=');
  readResource(scanner);
  semicolon(scanner);
}

import { expect, test } from 'vitest';
import { isList, lookUpTerm, mostTerms, readList, splitList } from '../../../src/lookup/list.ts';
import { sampleIndex } from './sample-index.ts';

test.each([
  ['lines with CRLF and gaps', '管段\r\n\r\n IfcWall \r\n'],
  ['one line with commas', '管段，IfcWall'],
  ['a numbered list', '1. 管段\n2、IfcWall'],
  ['bullets', '- 管段\n• IfcWall'],
  ['rows of a spreadsheet', '1\t管段\tnote\n2\tIfcWall\t备注，待查'],
  ['rows of a CSV file', '"管段","a, b"\nIfcWall,c'],
  ['rows below a line that names the separator', 'sep=;\r\n管段;a\r\nIfcWall;b'],
  ['rows with a line break in a cell', '管段\t"one ""two""\nthree"\nIfcWall\t"a\r\nb"\n'],
])('splits %s', (_, text) => expect(splitList(text)).toEqual(['管段', 'IfcWall']));

test('keeps the lines of a file whole, and a number that belongs to a name', () => {
  expect(splitList("#1=IFCWALL('a',$);\n2D 曲线")).toEqual(["#1=IFCWALL('a',$);", '2D 曲线']);
});

test('an instance over several lines is no list', () => {
  expect([isList("#1=IFCWALL('a',\n$);"), isList('wall\n'), isList('wall\ndoor')]).toEqual([false, false, true]);
});

test('refuses a list past the limit', () => {
  expect(() => splitList('a\n'.repeat(mostTerms + 1))).toThrow('20001 terms');
});

test('tells a whole name from a guess', () => {
  const matches = ['管段', 'wall', 'IfcDor', '映射', 'zzqq'].map((term) => lookUpTerm(sampleIndex, term, {}).match);
  expect(matches).toEqual(['exact', 'exact', 'near', 'near', 'none']);
});

test.each([
  ['UTF-8 with a BOM', Buffer.from('\uFEFF管段\r\nwall')],
  ['UTF-16', Buffer.from('\uFEFF管段\r\nwall', 'utf16le')],
  ['GBK', Buffer.from('b9dcb6ce0d0a77616c6c', 'hex')],
])('reads a file in %s', async (_, bytes) => {
  expect(splitList(await readList(new File([bytes], '术语 表.txt')))).toEqual(['管段', 'wall']);
});

test.each([
  ['%PDF-1.7', 'a PDF'],
  ['PK\x03\x04', 'an Office document'],
  ['\n', 'empty'],
])('names the wrong kind of file: %j', async (text, message) => {
  await expect(readList(new File([text], 'terms'))).rejects.toThrow(message);
});

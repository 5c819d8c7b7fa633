// What can be checked in the glossary's files alone. Each test lists the lines at fault.
import { Converter } from 'opencc-js';
import { expect, it } from 'vitest';
import { nameTables } from '../../../src/glossary/entries.ts';
import { listOf, readLines } from '../../../src/glossary/lines.ts';
import { sentenceOf } from '../../../src/glossary/sentences.ts';
import { departures, excusedTerms } from '../../../src/glossary/term-base.ts';

const sentenceTables = ['rules', 'attribute-summaries.txt', 'gb-terms.txt'];
const tables = [...nameTables, ...sentenceTables, 'suggestions.txt', 'templates.txt', 'terms.txt'];
const lines = Object.fromEntries(tables.map((table) => [table, readLines(table)]));
const named = nameTables.flatMap((table) => lines[table]);
const sentences = [
  ...named.map((line) => ({ ...line, fields: line.fields.slice(1) })),
  ...sentenceTables.flatMap((table) => lines[table]),
].filter(({ fields }) => fields.length > 0);

const places = (faulty) => faulty.map(({ place, key }) => `${place} ${key}`);
const identifierOf = (key) => key.replace(/^\w+:/, '').replace(/^\w+\./, '');
const departuresOf = ({ key, fields }) => (fields[0] ? departures(identifierOf(key), listOf(fields[0])[0]) : []);

it.each(tables)('has each key once in %s', (table) => {
  const keys = lines[table].flatMap(({ key }) => {
    const [id, ...editions] = key.split(' ');
    return table === 'rules' ? editions.map((edition) => `${id} ${edition}`) : [key];
  });
  const seen = new Set();
  expect(keys.filter((key) => seen.has(key) || !seen.add(key))).toEqual([]);
});

it('has no traditional characters', () => {
  const simplify = Converter({ from: 't', to: 'cn' });
  const faulty = Object.values(lines)
    .flat()
    .filter(({ fields }) => simplify(fields.join()) !== fields.join());
  expect(places(faulty)).toEqual([]);
});

it('has no synonym that repeats a name on its line', () => {
  const repeats = ({ fields }) => new Set(listOf(fields[0])).size < listOf(fields[0]).length;
  expect(places(named.filter(repeats))).toEqual([]);
});

it('names definitions in Chinese', () => {
  const inLatin = ({ fields }) => !/\p{sc=Han}/u.test(listOf(fields[0])[0] ?? '');
  expect(places(lines.definitions.filter(inLatin))).toEqual([]);
});

it('has whole sentences in both languages, with Chinese punctuation in Chinese', () => {
  const faulty = sentences.filter(({ fields, place }) => {
    const { zh, en } = sentenceOf(fields, place);
    return fields.length > 2 || !zh.endsWith('。') || /\p{sc=Han}[,;:.]/u.test(zh) || !/\.["')]?$/.test(en);
  });
  expect(places(faulty)).toEqual([]);
});

it('uses every template', () => {
  const used = new Set(sentences.map(({ fields }) => fields[0].split(' ')[0]));
  expect(places(lines['templates.txt'].filter(({ key }) => !used.has(`=${key}`)))).toEqual([]);
});

it('departs from the term base only with a recorded reason', () => {
  const faults = named.flatMap((line) =>
    departuresOf(line)
      .filter((term) => !excusedTerms(line.note).includes(term))
      .map((term) => `${line.place} ${line.key} ${line.fields[0]}: ${term}`),
  );
  expect(faults).toEqual([]);
});

it('keeps no reason for a departure that is gone', () => {
  const stale = (line) => excusedTerms(line.note).some((term) => !departuresOf(line).includes(term));
  expect(places(named.filter(stale))).toEqual([]);
});

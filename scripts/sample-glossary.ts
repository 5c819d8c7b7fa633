// Draws model-labelled names and rule sentences for review, each with what it was written from.
// Usage: node scripts/sample-glossary.ts SEED [NAMES] [SENTENCES]
import { createHash } from 'node:crypto';
import { loadDictionary } from '../src/dictionary/load.ts';
import type { Definition, Described, RuleEntry } from '../src/dictionary/model.ts';
import { ownMembers } from '../src/dictionary/terms.ts';
import { type EditionId, isIfc } from '../src/editions/editions.ts';
import { linesFor } from '../src/glossary/entries.ts';

const [seed, nameCount = '300', sentenceCount = '100'] = process.argv.slice(2);
if (!seed) {
  console.error('Usage: node scripts/sample-glossary.ts SEED [NAMES] [SENTENCES]');
  process.exit(2);
}

// Keyed by what was written, so that a name or sentence that many share has one chance like any other.
const names = new Map<string, string[]>();
const sentences = new Map<string, string[]>();

const excerpt = (text = '', length = 400): string => text.replace(/\s+/g, ' ').slice(0, length);

function addName(edition: EditionId, kind: string, thing: Described, owner?: Definition): void {
  const line = linesFor(edition, thing.id).find(({ fields }) => fields[0]);
  if (!line || thing.zh?.source !== 'model-labelled') return;
  const express = 'express' in thing ? thing.express : owner && 'express' in owner ? owner.express : '';
  const basis = excerpt(thing.definition ?? String(express));
  const entry = `${edition} ${kind} ${thing.id} = ${thing.zh.text}  (${line.place})\n    ${basis}`;
  names.set(line.place, [...(names.get(line.place) ?? []), entry]);
}

function addSentence(edition: EditionId, { id, express, says }: RuleEntry): void {
  if (!says) return;
  const entry = `${edition} ${id}\n    ${excerpt(express, 1200)}\n    ${says.zh}\n    ${says.en}`;
  sentences.set(says.en, [...(sentences.get(says.en) ?? []), entry]);
}

for (const { edition, definitions, subschemas } of (await loadDictionary()).values()) {
  for (const subschema of subschemas.values()) addName(edition, 'schema', subschema);
  for (const definition of definitions.values()) {
    addName(edition, definition.kind, definition);
    for (const { kind, member } of ownMembers(definition)) addName(edition, kind, member, definition);
    if (!('rules' in definition) || !(isIfc(edition) || edition === 'step')) continue;
    for (const rule of definition.rules) if (rule.declarer === definition.name) addSentence(edition, rule);
  }
}

function shuffled(items: string[]): string[] {
  const rank = new Map(items.map((item) => [item, createHash('sha256').update(`${seed} ${item}`).digest('hex')]));
  return items.toSorted((a, b) => String(rank.get(a)).localeCompare(String(rank.get(b))));
}

function printSample(title: string, pool: Map<string, string[]>, count: number): void {
  const drawn = shuffled([...pool.keys()]).slice(0, count);
  console.log(`# ${drawn.length} of ${pool.size} ${title}, seed ${seed}`);
  for (const [index, key] of drawn.entries()) console.log(`${index + 1}. ${shuffled(pool.get(key) ?? [])[0]}`);
}

printSample('names', names, Number(nameCount));
printSample('rule sentences', sentences, Number(sentenceCount));

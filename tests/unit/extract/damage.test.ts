import { expect, test } from 'vitest';
import { lexiconOf } from '../../../src/sources/extract-documents.ts';
import { gbNames } from '../../../src/standards/names.ts';
import { damagedTable, score, seeded } from './damage.ts';
import { factsOf } from './support.ts';

const { lexicon, official } = await lexiconOf('ifc4');

// Without the official files the only property enumerations are those that the documents print.
const kinds = ['type', 'entity', 'pset', 'qto', ...(official ? ['penum'] : [])];

test.each(kinds)(
  'of the names in a damaged table of unseen %s definitions, 97 in 100 are right and few are wrong',
  async (kind) => {
    const random = seeded(2021);
    const unseen = lexicon.definitions
      .filter(({ id, kind: own, members }) => own === kind && members.length > 0 && gbNames('ifc4', id).length === 0)
      .filter(({ id }) => (kind !== 'type' || id.endsWith('Enum')) && random.chance(kind === 'qto' ? 1 : 0.35))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
    const { text, answers } = damagedTable(random, unseen);
    const { total, right, wrong } = score(answers, (await factsOf(text)).terms);
    expect(total).toBeGreaterThan(200);
    expect(right / total).toBeGreaterThanOrEqual(0.97);
    expect(wrong.length / total).toBeLessThanOrEqual(0.005);
  },
);

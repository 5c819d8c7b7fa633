import { expect, test } from 'vitest';
import { readSchema } from '../../../src/express/resolve.ts';
import { extractFacts } from '../../../src/extract/extract.ts';
import { Lexicon } from '../../../src/extract/lexicon.ts';
import { schemaDefinitions } from '../../../src/extract/vocabulary.ts';
import { factsOf, pairsOf } from './support.ts';

test('a clause of GB/T 51447 gives its names, its subject and its modal verbs', async () => {
  const facts = await factsOf([
    '**6.1.3 水泵 (HePump)** 应符合下列规定：',
    '- 1 水泵宜与管段实体 (IfePipeSegment) 相连。',
    ' - 1) 可带有标识 (ID)。',
  ]);
  expect(pairsOf(facts)).toEqual(['IfcPump 水泵', 'IfcPipeSegment 管段']);
  expect(facts.provisions.map(({ label, subject, modals }) => `${label} ${subject} ${modals}`)).toEqual([
    '6.1.3 IfcPump 应',
    '6.1.3-1 IfcPump 宜',
    '6.1.3-1-1 IfcPump 可',
  ]);
});

test('a plausible name that the schema lacks stays unresolved', async () => {
  const facts = await factsOf('6.1.3 符号样式 (IfcSymbolStyle) 应有名称。');
  expect(facts.terms).toEqual([]);
  expect(facts.unresolved).toMatchObject([{ idPrinted: 'IfcSymbolStyle', zhPrinted: '符号样式' }]);
});

const part = [
  '3.1.1 开放的 open set (OS)',
  '4.4.1 带单位的量',
  '* )',
  '```',
  'ENTITY measure _ with _ unit;',
  '  value _ component ; measure _ value;',
  '```',
  'unit_component; unit;',
  'WHERE',
  '—— a remark',
  `WR9: SIZEOF(QUERY(z < * USEDIN(SELF, ")))`,
  "'A. B' IN TYPEOF(z))) = 0;",
  'END ENTITY',
  '( *',
  'value $_component$ (数值):见上。',
  'WR9:不应被引用。',
];

test('a part of GB/T 16656 gives terms, headings and attributes', async () => {
  const facts = await factsOf(part, { edition: 'step' });
  expect(pairsOf(facts)).toEqual([
    'open set 开放的',
    'measure_with_unit 带单位的量',
    'measure_with_unit.value_component 数值',
  ]);
  expect(facts.propositions).toEqual([{ owner: 'measure_with_unit', label: 'WR9', line: 16, clause: '4.4.1' }]);
});

test('damaged EXPRESS is repaired far enough to parse', async () => {
  const { declarations, unresolved } = await factsOf(part, { edition: 'step' });
  expect(unresolved).toEqual([]);
  expect(declarations).toMatchObject([
    {
      id: 'measure_with_unit',
      rules: ['WR9'],
      attributes: [
        { name: 'value_component', type: 'measure_value' },
        { name: 'unit_component', type: 'unit' },
      ],
    },
  ]);
});

test('EXPRESS that is beyond repair is listed', async () => {
  const { unresolved } = await factsOf(['ENTITY a; b : : c;', 'END_ENTITY;'], { edition: 'step' });
  expect(unresolved).toMatchObject([{ idPrinted: 'ENTITY a', line: 1, reason: 'unreadable' }]);
});

test('a schema that declares constants is listed under its own name', async () => {
  const { declarations } = await factsOf(
    ['SCHEMA shapes;', 'REFERENCE FROM other (item);', 'CONSTANT', 'one : INTEGER := 1;', 'END_CONSTANT;', '( *'],
    { edition: 'step' },
  );
  expect(declarations).toMatchObject([
    { id: 'shapes', kind: 'schema', references: [{ schema: 'other', names: ['item'] }] },
  ]);
});

test.each([
  ['Size : REAL;', 'size > 0;', []],
  ['size : REAL;', 'size > 1;', ['WR1']],
  ['Size : INTEGER;', 'size > 0;', ['size']],
])('%s with the unlabelled rule %s differs from its listing in %j', (attribute, rule, differences) => {
  const official = readSchema(
    'SCHEMA s; ENTITY box; size : REAL; WHERE WR1 : size > 0; WR2 : size < 9; END_ENTITY; END_SCHEMA;',
  );
  const text = ['ENTITY box;', attribute, 'WHERE', rule, 'size < 9;', 'END_ENTITY;'].join('\n');
  const [{ facts }] = extractFacts([{ text, lexicon: new Lexicon(schemaDefinitions(official, true)) }]);
  expect(facts.declarations).toMatchObject([{ id: 'box', differences }]);
});

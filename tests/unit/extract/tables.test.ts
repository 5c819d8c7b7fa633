import { expect, test } from 'vitest';
import { extractFacts } from '../../../src/extract/extract.ts';
import { lexiconOf } from '../../../src/sources/extract-documents.ts';
import { factsOf, headers, pairsOf, pipeTable } from './support.ts';

const pipes = [
  'IfcPipeSegmentTypeEnum 管段类型',
  'IfcPipeSegmentTypeEnum.CULVERT 涵管',
  'IfcPipeSegmentTypeEnum.FLEXIBLESEGMENT 软管',
  'IfcPipeSegmentTypeEnum.RIGIDSEGMENT 硬管',
];
const pump = (...rows) => [
  headers.types,
  '1\t泵类型 (IfcPumpTypeEnum)\t循环泵\tCIRCULATOR',
  ...rows.map((row) => `\t\t${row}`),
];
const items = ({ terms }) => terms.slice(1).map(({ id, zh }) => `${id.split('.')[1]} ${zh}`);

test('a term keeps its printed form and its place', async () => {
  const facts = await factsOf(pipeTable);
  expect(pairsOf(facts)).toEqual(pipes);
  expect(facts.terms[1]).toMatchObject({
    kind: 'enum-item',
    idPrinted: 'CULVFRT',
    zhPrinted: '涵管',
    line: 6,
    clause: '6.4.1',
    table: '6.4.1',
  });
});

test.each([
  ['without its caption and header', pipeTable.slice(5)],
  ['under a garbled header', ['序亏\t类翌石你(仅只)\t关至疋又\t仅只何亏', ...pipeTable.slice(5)]],
  ['with full-width brackets', pipeTable.map((line) => line.replace(' (', '（').replace(')', '）'))],
  ['with its trailing tabs trimmed', pipeTable.map((line) => line.trimEnd())],
  [
    'as Markdown',
    [`|${headers.types}|`, '|---|---|---|---|', ...pipeTable.slice(5).map((line) => `|${line}|`)].map((line) =>
      line.replaceAll('\t', '|'),
    ),
  ],
])('a table reads the same %s', async (_, lines) => {
  expect(pairsOf(await factsOf(lines))).toEqual(pipes);
});

test('members without their owner are given to the only one that has them', async () => {
  const facts = await factsOf([
    '续表6.4.1',
    headers.types,
    '\t\t涵管\tCULVERT',
    '\t\t软管\tFLEXIBLESEGMENT',
    '\t\t硬管\tRIGIDSEGMENT',
  ]);
  expect(pairsOf(facts)).toEqual(pipes.slice(1));
});

test('position gives an unreadable cell its member', async () => {
  expect(items(await factsOf(pump('端吸泵\tmwFkNdr', '中开泵\tSPLITCASE')))).toContain('ENDSUCTION 端吸泵');
});

test('an unreadable cell that two members could fill stays unresolved, with both', async () => {
  const { unresolved } = await factsOf(pump('某泵\tmwFkNdr', '潜水泵\tSUBMERSIBLEPUMP'));
  expect(unresolved).toMatchObject([{ idPrinted: 'mwFkNdr', zhPrinted: '某泵', line: 3 }]);
  expect(unresolved[0].candidates.length).toBeGreaterThan(1);
});

test('a sound name that the schema lacks does not take the place that is free', async () => {
  const facts = await factsOf(pump('离心泵\tCENTRIFUGAL', '中开泵\tSPLITCASE'));
  expect(items(facts)).toEqual(['CIRCULATOR 循环泵', 'SPLITCASE 中开泵']);
  expect(facts.unresolved).toMatchObject([{ idPrinted: 'CENTRIFUGAL', reason: 'no-match' }]);
});

test("a neighbour's repeated identifier gives way to the member that is missing", async () => {
  const facts = await factsOf(pump('端吸泵\tSPLITCASE', '中开泵\tSPLITCASE', '潜水泵\tSUBMERSIBLEPUMP'));
  expect(items(facts).slice(1, 3)).toEqual(['ENDSUCTION 端吸泵', 'SPLITCASE 中开泵']);
});

test('rows that run together are parted', async () => {
  expect(items(await factsOf(pump('端吸泵 中开泵\tEND SUCTION SPLITCASE'))).slice(1)).toEqual([
    'ENDSUCTION 端吸泵',
    'SPLITCASE 中开泵',
  ]);
});

test('an owner that starts one row early leaves that row to the owner before', async () => {
  const facts = await factsOf([
    ...pump('自定义\tUSERDEFINED'),
    '2\t管段类型 (IfcPipeSegmentTypeEnum)\t未定义\tNOTDEFINED',
    '\t\t涵管\tCULVERT',
  ]);
  expect(pairsOf(facts)).toContain('IfcPumpTypeEnum.NOTDEFINED 未定义');
});

test('an owner that slides over its first member reports the loss', async () => {
  const facts = await factsOf([headers.types, '\t\t1\t管段类型 (IfcPipeSegmentTypeEnum)', '软管\tFLEXIBLESEGMENT\t\t']);
  expect(pairsOf(facts)).toEqual([pipes[0], pipes[2]]);
  expect(facts.unresolved).toMatchObject([{ reason: 'lost', candidates: ['IfcPipeSegmentTypeEnum.CULVERT'] }]);
});

const member = [
  headers.quantities,
  '1\t杆数量集2 Qio_MemberBaseQuantities QTO_TYPERDRIVENOVERRIDE/HcMember\t长度\tLmgth\tQ_LFNGTH',
];
const known = [{ id: 'Qto_WallBaseQuantities.NetWeight', zh: '净重', role: 'definition' }];

test('a set keeps its template type, entity and data types', async () => {
  expect((await factsOf(member)).tables[0].entries).toMatchObject([
    {
      id: 'Qto_MemberBaseQuantities',
      zh: '杆数量集2',
      templateType: 'QTO_TYPEDRIVENOVERRIDE',
      applicableTo: [{ entity: 'IfcMember' }],
      members: [{ dataTypes: ['Q_LENGTH'] }],
    },
  ]);
});

test('the name of one row with the identifier of the next is given to neither', async () => {
  const { unresolved } = await factsOf([...member, '\t\t净重\tGrossWeight\tQ_WEIGHT'], { known });
  expect(unresolved).toMatchObject([
    { reason: 'conflict', candidates: ['Qto_MemberBaseQuantities.GrossWeight', 'Qto_MemberBaseQuantities.NetWeight'] },
  ]);
});

test('a known name does not overrule a clear identifier', async () => {
  expect(items(await factsOf([...member, '\t\t净重\tCrossSectionArea\tQ_AREA'], { known }))).toContain(
    'CrossSectionArea 净重',
  );
});

test('an item that holds the word DRIVEN is not taken for a set', async () => {
  const facts = await factsOf([
    headers.sets,
    '1\t泵通用属性集 (Pset_PumpTypeCommon)\t参考号 (Reference)\tIfcIdentifier',
    '\t\t电动 (MOTORDRIVEN)\t-',
  ]);
  expect(facts.tables[0].entries).toHaveLength(1);
});

test('an inherited attribute belongs to the entity that declares it', async () => {
  expect(
    pairsOf(await factsOf([headers.entities, '1\t门 (HcDoor)\t总高\tOverallHeighr\t', '\t\t标签\tTag\t'])),
  ).toEqual(['IfcDoor 门', 'IfcDoor.OverallHeight 总高', 'IfcElement.Tag 标签']);
});

test.each([
  ['流体湿度 (TemperatureRange)', '流体温度'],
  ['温度范围 (TemperatureRange)', '温度范围'],
  ['相对湿度 (FlowRateRange)', '相对湿度'],
  ['气温 (TemperatureRange)', '气温'],
])('%s is read as %s', async (cell, zh) => {
  const { terms } = await factsOf([headers.sets, `1\t泵属性集 (Pset_PumpTypeCommon)\t${cell}\t`]);
  expect(terms[1].zh).toBe(zh);
});

test('a factor is checked against its true value', async () => {
  const { tables } = await factsOf([
    '表7.1.1 单位',
    '名称\t\t描述',
    "'yard\t码\t等于914毫米长",
    'cubie foot\t立方英尺\t等于0.2832立方米',
  ]);
  expect(tables[0].entries).toMatchObject([
    { id: 'yard', values: [0.9144], printed: undefined },
    { id: 'cubic foot', values: [0.028316846592], printed: '0.2832立方米' },
  ]);
});

test('a correction keeps what was printed, and one that quotes nothing is reported', async () => {
  const { lexicon } = await lexiconOf('ifc4');
  const corrections = [
    { line: 6, printed: '涵管', read: '涵洞' },
    { line: 7, printed: '硬管', read: '刚性管' },
  ];
  const [{ facts, unusedCorrections }] = extractFacts([{ text: pipeTable.join('\n'), lexicon, corrections }]);
  expect(facts.terms[1]).toMatchObject({ zh: '涵洞', zhPrinted: '涵管', corrected: true });
  expect(unusedCorrections).toEqual([corrections[1]]);
});

test('a corrected unit is marked as corrected', async () => {
  const { tables } = await factsOf([headers.types, '1\t面积度量 (IfcAreaMeasure)\t平万米\tm²'], {
    corrections: [{ line: 2, printed: '平万米', read: '平方米' }],
  });
  expect(tables[0].entries).toMatchObject([{ unit: '平方米', symbol: 'm^2', printed: undefined, corrected: true }]);
});

test.each(['', '12'])('a row of an index with %j for its English is unresolved', async (english) => {
  const facts = await factsOf(['映射项\tmapped_item\t4', '表达\trepresentation\t5', `附注\t${english}\t7`], {
    edition: 'step',
  });
  expect(pairsOf(facts)).toEqual(['mapped_item 映射项', 'representation 表达']);
  expect(facts.unresolved).toMatchObject([{ zhPrinted: '附注', line: 3, reason: 'unreadable' }]);
});

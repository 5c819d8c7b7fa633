import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readOutline } from '../../../src/extract/outline.ts';
import { factsSchema } from '../../../src/standards/facts.ts';
import { factsOf, headers, pipeTable } from './support.ts';

// BIAODA_FUZZ_SECONDS=600 makes a long run with a fresh seed.
const seconds = Number(process.env.BIAODA_FUZZ_SECONDS);
const runs = seconds ? { numRuns: 1e9, interruptAfterTimeLimit: seconds * 1000 } : { seed: 51447, numRuns: 300 };

const pieces =
  `1|22|I|-|(|)|/|:|名称|净重 总重|等于1米|管段 (IfcPipeSegment)|泵 (IfcPumpTypeEnum)|前缀 (IfcSIPrefix)|KILO: 10|墙 (Pset_WallCommon) PSET_TYPEDRIVENOVERRIDE/ IfcWall/A
梁Qto_BeamBaseQuantities|状态 (Status)|Length|NOTDEFINED|USERDEFINED|IfcLabel|100, 200, 300|inch|Mapped_item|name(名)|constructor|__proto__|$x$|𠀀`.split(
    /[|\n]/,
  );
const cell = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom('', ...pieces) },
  fc.string({ unit: 'grapheme', maxLength: 8 }),
);
const wholeLines = [
  ...Object.values(headers),
  ...pipeTable,
  '续表6.4.1',
  '表 1 符号',
  '符号\t定义',
  '实体名\t简名',
  '序号\t实体名称\t标识\t序号\t实体名称\t标识',
  '序号\t英文名\t中文名\t返回值',
  '名称\t标识',
  '表达\trepresentation\t5\n映射项\tmapped_item\t6\n环境\tcontext\t7',
  '附录 A',
  '4.1 映射项',
  '- 1 应',
  'ENTITY mapped _ item;',
  'TYPE a = SELECT',
  'SCHEMA a;',
  'END_ENTITY;',
  'WR1:应',
  '```',
];
const line = fc.oneof(
  fc.constantFrom(...wholeLines),
  fc.array(cell, { maxLength: 6 }).map((cells) => cells.join('\t')),
  fc.array(cell, { maxLength: 6 }).map((cells) => cells.join('\t')),
  fc.array(cell, { maxLength: 4 }).map((cells) => cells.join(' ')),
);

test('any text gives facts that fit the model, and no row of a numbered table vanishes', {
  timeout: (seconds || 0) * 1000 + 60_000,
}, async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 25, size: 'max' }),
      fc.constantFrom('ifc4', 'ifc4', 'step'),
      async (lines, edition) => {
        const { terms, unresolved, tables } = factsSchema.parse(await factsOf(lines, { edition }));
        const rows = tables.flatMap(({ entries }) => entries.flatMap((entry) => [entry, ...(entry.members ?? [])]));
        const printed = readOutline(lines.join('\n'))
          .tables.filter(({ number }) => number)
          .flatMap(({ rows }) => rows.map(({ line }) => line));
        expect([...terms, ...unresolved, ...rows].map(({ line }) => line)).toEqual(expect.arrayContaining(printed));
      },
    ),
    runs,
  );
});

test('a text past the limits is refused', async () => {
  await expect(factsOf('\n'.repeat(100_001))).rejects.toThrow('more than 100000 lines');
  await expect(factsOf(['', 'x'.repeat(5001)])).rejects.toThrow('Line 2 has more than 5000 characters');
});

import { expect, test } from 'vitest';
import { biaoda } from '../../support/command.ts';
import { pipeTable } from './support.ts';

const extract = (input, args = [], env = {}) => biaoda(['extract', '-', ...args], { input, env });

/** Node decodes GBK but does not encode it, so each character is looked up among the two-byte codes. */
function gbk(text) {
  const codes = Array.from({ length: 126 * 191 }, (_, at) =>
    Uint8Array.of(0x81 + Math.floor(at / 191), 0x40 + (at % 191)),
  );
  const decoder = new TextDecoder('gbk');
  const byCharacter = new Map(codes.map((code) => [decoder.decode(code), code]));
  return Buffer.concat([...text].map((character) => byCharacter.get(character) ?? Buffer.from(character)));
}

test('prints the same JSON for UTF-8, UTF-16 and GBK, with or without the official files', {
  timeout: 60_000,
}, async () => {
  const { code, stdout } = await extract(pipeTable.join('\n'), ['--format', 'json']);
  const windows = pipeTable.join('\r\n');
  expect(code).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    unresolved: [],
    terms: [{ id: 'IfcPipeSegmentTypeEnum', kind: 'type', zh: '管段类型', line: 6, clause: '6.4.1' }, {}, {}, {}],
  });
  expect((await extract(Buffer.from(`\ufeff${windows}`, 'utf16le'))).stdout).toBe(stdout);
  const bare = await extract(gbk(windows), [], { BIAODA_SOURCES: 'none' });
  expect(bare.stdout).toBe(stdout);
  expect(bare.stderr).toContain('biaoda sources');
});

test('lists one name on each line as text', { timeout: 30_000 }, async () => {
  const { stdout } = await extract(pipeTable.join('\n'), ['--format', 'text']);
  expect(stdout.split('\n')[1]).toBe('6\t6.4.1\tenum-item\tIfcPipeSegmentTypeEnum.CULVERT\t涵管');
});

test.each([
  ['a shopping list\nmilk\t2', [], 'tabs between the cells'],
  ['', ['--lang', 'zh'], '制表符'],
  ['%PDF-1.7', [], 'is a PDF'],
])('%j gets a message that says what was expected', { timeout: 30_000 }, async (input, args, message) => {
  expect(await extract(input, args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

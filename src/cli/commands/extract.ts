import { isEmpty } from '../../extract/extract.ts';
import { extractWords, unresolvedReasons } from '../../i18n/extract.ts';
import { InputError } from '../../i18n/input-error.ts';
import type { Language } from '../../i18n/language.ts';
import { extractText } from '../../sources/extract-documents.ts';
import type { Facts } from '../../standards/facts.ts';
import { type Command, choice, type Invocation, requireArguments } from '../command.ts';
import { readOcrText } from '../read-ocr-text.ts';
import { print, printJson, warn } from '../terminal.ts';

function asText({ terms, unresolved }: Facts, lang: Language): string {
  const found = terms.map(({ line, clause, kind, id, zh }) => [line, clause ?? '', kind, id, zh]);
  const open = unresolved.map(({ line, clause, idPrinted, zhPrinted, reason, candidates }) => [
    line,
    clause ?? '',
    idPrinted,
    zhPrinted,
    unresolvedReasons[reason][lang],
    candidates.join(', '),
  ]);
  const heading = open.length > 0 ? [[], [extractWords.unresolvedHeading[lang]]] : [];
  return [...found, ...heading, ...open].map((cells) => cells.join('\t')).join('\n');
}

export const command: Command = {
  usage: 'biaoda extract FILE [--format json|text]',
  help: {
    en: `Extracts identifiers and their Chinese names from the OCR text of GB/T 51447 or GB/T 16656, and repairs them
against the schema. The text may be UTF-8, UTF-16 or GBK; - reads standard input.

  --format F    json (default): every fact; text: one name on each line`,
    zh: `从 GB/T 51447 或 GB/T 16656 的 OCR 文本中提取标识符及其中文名称，并对照模式修复。
文本可为 UTF-8、UTF-16 或 GBK 编码；- 表示标准输入。

  --format F    json（默认）：全部数据；text：每行一个名称`,
  },
  options: { format: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const { lang } = invocation;
    const [file] = requireArguments(invocation, 'FILE');
    const format = choice(invocation, 'format', ['json', 'text']);
    const { facts, official } = await extractText(readOcrText(file));
    if (isEmpty(facts)) throw new InputError(extractWords.nothingFound(file));
    if (format === 'text') print(asText(facts, lang));
    else printJson(facts);
    if (!official) warn(extractWords.partialVocabulary[lang]);
    const { terms, unresolved } = facts;
    warn(
      extractWords.summary(terms.length, terms.filter(({ corrected }) => corrected).length, unresolved.length)[lang],
    );
    return 0;
  },
};

import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { loadEditionDictionary } from '../../dictionary/load.ts';
import { editionIds } from '../../editions/editions.ts';
import { exportEdition, exportFormats } from '../../export/export.ts';
import { exportWords } from '../../i18n/export.ts';
import { InputError } from '../../i18n/input-error.ts';
import { lookupWords } from '../../i18n/lookup.ts';
import { namingFaults } from '../../sources/file-faults.ts';
import { type Command, choice, type Invocation, requireArguments } from '../command.ts';
import { warn } from '../terminal.ts';

export const command: Command = {
  usage: 'biaoda export --edition E --format json|csv|xlsx|bsdd [--out FILE]',
  help: {
    en: `Writes the two-language dictionary of an edition.

  --edition E   ${editionIds.join(', ')}
  --format F    json, csv, xlsx, or bsdd (the bSDD import format, in the language of --lang);
                default: by the extension of FILE, else json
  --out FILE    where to write it (default: standard output)`,
    zh: `导出某个版本的中英文对照数据字典。

  --edition E   ${editionIds.join('、')}
  --format F    json、csv、xlsx 或 bsdd（bSDD 导入格式，语言由 --lang 决定）；
                默认按 FILE 的扩展名，否则为 json
  --out FILE    输出文件（默认写到标准输出）`,
  },
  options: { edition: { type: 'string' }, format: { type: 'string' }, out: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const { lang, values } = invocation;
    requireArguments(invocation);
    const edition = choice(invocation, 'edition', editionIds);
    if (!edition) throw new InputError(exportWords.editionNeeded(editionIds));
    const out = values.out === '-' ? undefined : values.out?.toString();
    const byExtension = exportFormats.find((format) => extname(out ?? '').toLowerCase() === `.${format}`);
    const format = choice(invocation, 'format', exportFormats) ?? byExtension ?? 'json';
    if (format === 'xlsx' && !out && process.stdout.isTTY) throw new InputError(exportWords.binaryToTerminal);

    const dictionary = await loadEditionDictionary(edition);
    if (dictionary.definitions.size === 0) throw new InputError(lookupWords.noSchema(edition));
    if (dictionary.coverage !== 'official') warn(exportWords.isPartial(edition)[lang]);
    const bytes = await exportEdition(dictionary, format, lang);
    if (out === undefined) process.stdout.write(bytes);
    else {
      namingFaults('unwritable', out, () => writeFileSync(out, bytes));
      warn(exportWords.written(out)[lang]);
    }
    return 0;
  },
};

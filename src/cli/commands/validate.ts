import { editionIds } from '../../editions/editions.ts';
import { InputError } from '../../i18n/input-error.ts';
import { maxModelBytes } from '../../part21/unpack.ts';
import { localValidator } from '../../sources/local-validator.ts';
import { packageVersion } from '../../sources/project.ts';
import type { FileReport } from '../../validate/report.ts';
import { toSarif } from '../../validate/sarif.ts';
import { type Command, choice, type Invocation, requireArguments } from '../command.ts';
import { schemaOption } from '../schema-option.ts';
import { print, printJson, warn } from '../terminal.ts';
import { textReport } from '../text-report.ts';
import { expandWildcards, readUserFile } from '../user-files.ts';

/** Keeps a file's place in the report when it could not be read at all. */
function unreadReport(file: string, message: string): FileReport {
  const finding = {
    severity: 'error',
    kind: 'syntax',
    rule: null,
    instance: null,
    entity: null,
    attribute: null,
    line: 1,
    column: 1,
    message,
    href: null,
  } as const;
  return { file, edition: null, instances: 0, valid: false, complete: false, findings: [finding] };
}

export const command: Command = {
  usage: 'biaoda validate FILE... [--schema EDITION|FILE.exp] [--strict] [--property-sets] [--format text|json|sarif]',
  help: {
    en: `Checks Part 21 files (.ifc, .stp, or a zip or gzip of one; - is standard input) against all that their schema says.
Exit code: 0 no error, 1 errors, 2 some file could not be checked.

  --schema      use this instead of FILE_SCHEMA: an EXPRESS file, or one of
                ${editionIds.join(' ')}
  --strict      count warnings as errors
  --property-sets  also check standard property and quantity sets
  --format      text groups repeats of one fault; json and sarif list all`,
    zh: `按模式的全部约束校验 Part 21 文件（.ifc、.stp 或其 zip、gzip 压缩包；- 表示标准输入）。
退出码：0 没有错误，1 有错误，2 有文件无法校验。

  --schema      不按 FILE_SCHEMA，改用指定的 EXPRESS 文件或下列版本之一：
                ${editionIds.join(' ')}
  --strict      把警告视为错误
  --property-sets  同时检查标准属性集和数量集
  --format      text 合并同类问题；json 和 sarif 逐条列出`,
  },
  options: {
    schema: { type: 'string' },
    strict: { type: 'boolean' },
    'property-sets': { type: 'boolean' },
    format: { type: 'string' },
  },
  async run(invocation: Invocation): Promise<number> {
    const { lang, values } = invocation;
    const paths = requireArguments(invocation, 'FILE...').flatMap(expandWildcards);
    const format = choice(invocation, 'format', ['text', 'json', 'sarif']) ?? 'text';
    const options = {
      ...schemaOption(invocation),
      lang,
      strict: values.strict === true,
      propertySets: values['property-sets'] === true,
    };
    const validator = localValidator();
    const files: FileReport[] = [];
    let exitCode = 0;
    for (const file of paths) {
      try {
        const result = await validator.check(readUserFile(file, maxModelBytes), { ...options, file });
        if (format === 'text') print(textReport(result, lang));
        else files.push(result.report);
        exitCode = Math.max(exitCode, !result.report.valid ? 1 : result.checked ? 0 : 2);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const message = error.text[lang];
        warn(`biaoda: ${message.includes(file) ? '' : `${file}: `}${message}`);
        files.push(unreadReport(file, message));
        exitCode = 2;
      }
    }
    if (format !== 'text') printJson(format === 'json' ? { files } : toSarif({ files }, packageVersion()));
    return exitCode;
  },
};

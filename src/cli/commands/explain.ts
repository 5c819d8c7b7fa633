import { withNames } from '../../dictionary/naming.ts';
import { isEditionId } from '../../editions/editions.ts';
import { InputError } from '../../i18n/input-error.ts';
import type { Language } from '../../i18n/language.ts';
import { reportWords } from '../../i18n/report.ts';
import type { ZhSource } from '../../lookup/model.ts';
import { maxModelBytes } from '../../part21/unpack.ts';
import { localValidator } from '../../sources/local-validator.ts';
import type { InstanceView } from '../../validate/validator.ts';
import { alignColumns } from '../columns.ts';
import { type Command, choice, type Invocation, requireArguments } from '../command.ts';
import { schemaOption } from '../schema-option.ts';
import { print, printJson } from '../terminal.ts';
import { describeFindings } from '../text-report.ts';
import { readUserFile } from '../user-files.ts';

interface Chinese {
  zh: string | null;
  zhSource: ZhSource | null;
}

interface Explanation extends Omit<InstanceView, 'entities' | 'attributes'> {
  entities: ({ name: string } & Chinese)[];
  attributes: (InstanceView['attributes'][number] & Chinese)[];
}

const usersShown = 20;

function inBothLanguages(view: InstanceView, edition: string | null): Explanation {
  const chinese = (name: string, owner?: string): Chinese => {
    const zh = edition && isEditionId(edition) && name ? withNames(edition, name, owner).zh : null;
    return { zh: zh?.text ?? null, zhSource: zh?.source ?? null };
  };
  return {
    ...view,
    entities: view.entities.map((name) => ({ name, ...chinese(name) })),
    attributes: view.attributes.map((attribute) => ({ ...attribute, ...chinese(attribute.name, attribute.declarer) })),
  };
}

function describe({ id, line, text, entities, attributes, referencedBy }: Explanation, lang: Language): string[] {
  const marked = ({ zh, zhSource }: Chinese): string => (zh ?? '') + (zhSource === 'model-labelled' ? '*' : '');
  const rows = attributes.map((attribute, index) => [
    String(index + 1),
    attribute.name || '?',
    marked(attribute),
    attribute.type,
    attribute.text,
  ]);
  const users = referencedBy.slice(0, usersShown).map((user) => `#${user}`);
  return [
    `#${id} ${entities.map((entity) => `${entity.name} ${marked(entity)}`.trim()).join(' + ')} (${reportWords.line(line)[lang]})`,
    ...(entities.length === 0 ? [`  ${text}`] : alignColumns(rows).map((row) => `  ${row}`)),
    ...(users.length > 0
      ? [
          '',
          `${reportWords.usedBy[lang]}: ${users.join(' ')}${referencedBy.length > usersShown ? ` … (${referencedBy.length})` : ''}`,
        ]
      : []),
    ...([...entities, ...attributes].some(({ zhSource }) => zhSource === 'model-labelled')
      ? ['', reportWords.modelLabelled[lang]]
      : []),
  ];
}

export const command: Command = {
  usage: 'biaoda explain FILE ID [--schema EDITION|FILE.exp] [--format text|json]',
  help: {
    en: `Shows one instance: its attributes named in both languages, its decoded values, and any findings about it.
ID is the instance number, such as 12 or "#12".

  --schema      use this edition or EXPRESS file instead of FILE_SCHEMA`,
    zh: `显示一个实例：各属性的中英文名称、解码后的取值，以及与它有关的校验结果。
ID 是实例编号，如 12 或 "#12"。

  --schema      不按 FILE_SCHEMA，改用指定的版本或 EXPRESS 文件`,
  },
  options: { schema: { type: 'string' }, format: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const { lang } = invocation;
    const [file, given] = requireArguments(invocation, 'FILE', 'ID');
    const format = choice(invocation, 'format', ['text', 'json']);
    if (!/^#?\d+$/.test(given)) throw new InputError(reportWords.badId(given));
    const id = Number(given.replace('#', ''));
    const result = await localValidator().check(readUserFile(file, maxModelBytes), {
      ...schemaOption(invocation),
      file,
      lang,
    });
    const view = result.explain(id);
    if (!view) throw new InputError(reportWords.noInstance(file, id));
    const { edition } = result.report;
    const findings = result.report.findings.filter(
      ({ instance, severity }) => instance === id || (!result.checked && severity === 'unchecked'),
    );
    const explanation = inBothLanguages(view, edition);
    if (format === 'json') printJson({ file, edition, ...explanation, findings });
    else print([...describe(explanation, lang), '', ...describeFindings(findings, result, lang)].join('\n').trimEnd());
    return 0;
  },
};

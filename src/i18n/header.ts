// The words of findings about the header and the choice of schema.
import type { Bilingual } from './language.ts';

const install: Bilingual = {
  en: 'To check everything, install the official files with "biaoda sources".',
  zh: '如需完整校验，请运行 biaoda sources 安装官方文件。',
};

export const headerFaults = {
  entry: (name: string, position: number, found?: string): Bilingual => ({
    en: `Entry ${position} of the header must be ${name}; found ${found ?? 'nothing'}.`,
    zh: `文件头的第 ${position} 项应为 ${name}，${found ? `实际为 ${found}` : '但该项缺失'}。`,
  }),
  twice: (name: string): Bilingual => ({ en: `The header has ${name} twice.`, zh: `文件头中 ${name} 出现了两次。` }),
  sectionParameters: {
    en: "When a file has several data sections, each gives a name of its own and one schema of FILE_SCHEMA: DATA('name',('SCHEMA'));",
    zh: "文件有多个数据段时，每段都应给出唯一的名称和 FILE_SCHEMA 中的一个模式：DATA('name',('SCHEMA'));",
  },
  letterCase: (found: string): Bilingual => ({
    en: `A schema name is written in capitals: expected ${found.toUpperCase()}, found ${found}.`,
    zh: `模式名应全部大写：应为 ${found.toUpperCase()}，实际为 ${found}。`,
  }),
  nearest: (found: string, used: string): Bilingual => ({
    en: `${found} is an older, pre-release or misspelt schema name. The file was checked against the nearest edition, ${used}.`,
    zh: `${found} 是较旧的、预发布的或拼写有误的模式名，已按最接近的 ${used} 校验。`,
  }),
  overridden: (found: string, used: string): Bilingual => ({
    en: `The file names the schema ${found}, but was checked against ${used}, as asked.`,
    zh: `文件声明的模式是 ${found}，但已按要求使用 ${used} 校验。`,
  }),
  unknownSchema: (found: string): Bilingual => ({
    en: `Only the syntax was checked: no edition here is called ${found}. Supply its EXPRESS file (on the command line, with --schema).`,
    zh: `仅检查了语法：没有名为 ${found} 的版本。请提供它的 EXPRESS 文件（命令行用 --schema）。`,
  }),
  noSchemaName: {
    en: 'Only the syntax was checked: the file names no schema. Choose an edition (on the command line, with --schema).',
    zh: '仅检查了语法：文件未声明模式。请指定版本（命令行用 --schema）。',
  },
  noSchema: (edition: string): Bilingual => ({
    en: `Only the syntax was checked: the official schema of ${edition} is not installed. ${install.en}`,
    zh: `仅检查了语法：未安装 ${edition} 的官方模式。${install.zh}`,
  }),
  partialSchema: (edition: string): Bilingual => ({
    en: `Most rules and inverse attributes of ${edition} were not checked: its official schema is not installed. ${install.en}`,
    zh: `${edition} 的大部分规则和逆向属性未检查：未安装其官方模式。${install.zh}`,
  }),
  notSupplied: (names: string[]): Bilingual => ({
    en: `What comes from ${names.join(', ')} was not checked: the schema uses it, but it was not supplied.`,
    zh: `来自 ${names.join('、')} 的内容未检查：模式引用了它，但未提供其文本。`,
  }),
};

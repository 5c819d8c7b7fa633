// The words of the command's frame.

import type { Bilingual } from './language.ts';
import { didYouMean } from './phrases.ts';

const fileFaults: Record<string, Bilingual> = {
  ENOENT: { en: 'there is no such file', zh: '文件不存在' },
  EISDIR: { en: 'it is a folder', zh: '这是一个文件夹' },
  EACCES: { en: 'permission is denied', zh: '没有访问权限' },
  EPERM: { en: 'permission is denied', zh: '没有访问权限' },
  EBUSY: { en: 'another program has it open', zh: '文件正被其他程序占用' },
  ENOTDIR: { en: 'a part of its path is not a folder', zh: '路径中有一级不是文件夹' },
};

const writeFaults: Record<string, Bilingual> = {
  ...fileFaults,
  ENOENT: { en: 'its folder does not exist', zh: '所在文件夹不存在' },
  EBUSY: { en: 'another program, such as Excel, has it open', zh: '文件正被其他程序（如 Excel）打开' },
  EROFS: { en: 'the disk is read-only', zh: '磁盘为只读' },
  ENOSPC: { en: 'the disk is full', zh: '磁盘已满' },
};

export const cliWords = {
  about: {
    en: 'biaoda: a Chinese/English reference and validator for STEP and IFC\n\nUsage: biaoda COMMAND [options]',
    zh: 'biaoda（表达）：STEP 与 IFC 中英文参考手册和校验器\n\n用法：biaoda 命令 [选项]',
  },
  moreHelp: { en: 'Run biaoda COMMAND --help for its options.', zh: '运行 biaoda 命令 --help 可查看该命令的选项。' },
  commonOptions: {
    en: '  --lang zh|en  the language of messages (default: the locale)\n  --help        this help',
    zh: '  --lang zh|en  消息所用的语言（默认跟随系统）\n  --help        显示本帮助',
  },
  unknownCommand: (name: string, near?: string): Bilingual => ({
    en: `There is no command "${name}".${didYouMean(near).en} Run biaoda --help for the list.`,
    zh: `没有“${name}”这个命令。${didYouMean(near).zh}运行 biaoda --help 可查看全部命令。`,
  }),
  unknownOption: (name: string, near?: string): Bilingual => ({
    en: `There is no option ${name}.${didYouMean(near).en}`,
    zh: `没有 ${name} 这个选项。${didYouMean(near).zh}`,
  }),
  optionValue: (name: string, wanted: boolean): Bilingual => ({
    en: `${name} ${wanted ? 'needs a value' : 'takes no value'}.`,
    zh: `${name} ${wanted ? '缺少取值' : '不接受取值'}。`,
  }),
  badChoice: (option: string, given: string, allowed: readonly string[], near?: string): Bilingual => ({
    en: `--${option} takes ${allowed.join(', ')}; found "${given}".${didYouMean(near).en}`,
    zh: `--${option} 的取值应为 ${allowed.join('、')} 之一，实际为“${given}”。${didYouMean(near).zh}`,
  }),
  badNumber: (option: string, given: string, least: number, most: number): Bilingual => ({
    en: `--${option} takes a whole number from ${least} to ${most}; found "${given}".`,
    zh: `--${option} 的取值应为 ${least} 到 ${most} 的整数，实际为“${given}”。`,
  }),
  missingArgument: (name: string): Bilingual => ({
    en: `The argument ${name} is missing. Add --help for the usage.`,
    zh: `缺少参数 ${name}。加上 --help 可查看用法。`,
  }),
  extraArgument: (given: string): Bilingual => ({
    en: `"${given}" is one argument too many. Put a name with spaces in quotes.`,
    zh: `多出了参数“${given}”。含空格的名称请加引号。`,
  }),
  unreadable: (path: string, code: string): Bilingual => ({
    en: `Cannot read ${path}: ${fileFaults[code]?.en ?? code}.`,
    zh: `无法读取 ${path}：${fileFaults[code]?.zh ?? code}。`,
  }),
  unwritable: (path: string, code: string): Bilingual => ({
    en: `Cannot write ${path}: ${writeFaults[code]?.en ?? code}.`,
    zh: `无法写入 ${path}：${writeFaults[code]?.zh ?? code}。`,
  }),
  tooLarge: (path: string, maxBytes: number): Bilingual => ({
    en: `${path} is larger than the limit of ${Math.round(maxBytes / 2 ** 20)} MiB.`,
    zh: `${path} 超过 ${Math.round(maxBytes / 2 ** 20)} MiB 的大小上限。`,
  }),
};

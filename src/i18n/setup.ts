// The words of installing the official files, building and serving.
import type { Bilingual } from './language.ts';

export const setupWords = {
  serving: (url: string): Bilingual => ({
    en: `biaoda is at ${url} (Ctrl+C stops it)`,
    zh: `biaoda 已启动：${url} （按 Ctrl+C 停止）`,
  }),
  portTaken: (port: number): Bilingual => ({
    en: `Port ${port} is taken or not allowed. Choose another with --port.`,
    zh: `端口 ${port} 已被占用或无权使用，请用 --port 另选一个。`,
  }),
  notBuilt: { en: 'The site has not been built. Run npm run build.', zh: '网站尚未构建，请先运行 npm run build。' },
  sourcesOff: {
    en: 'BIAODA_SOURCES=none turns the official files off. Unset it to install them.',
    zh: 'BIAODA_SOURCES=none 已关闭官方文件；如需安装，请先取消该变量。',
  },
  allInstalled: (count: number): Bilingual => ({
    en: `All ${count} official files are installed.`,
    zh: `${count} 个官方文件均已安装。`,
  }),
  installed: (file: string, done: number, total: number): Bilingual => ({
    en: `[${done}/${total}] installed ${file}`,
    zh: `[${done}/${total}] 已安装 ${file}`,
  }),
  notInstalled: (file: string, place: string, cause: Bilingual): Bilingual => ({
    en: `Could not get ${file} from ${place}: ${cause.en.replace(/\.$/, '')}.`,
    zh: `未能从 ${place} 获取 ${file}：${cause.zh.replace(/。$/, '')}。`,
  }),
  installHint: {
    en: 'The files already installed are unchanged. Set BIAODA_MIRROR to a mirror, or use --from DIR.',
    zh: '已安装的文件未受影响。可用 BIAODA_MIRROR 指定镜像，或用 --from 指定本地文件夹。',
  },
  goingOnWithout: (count: number): Bilingual => ({
    en: `Could not download ${count} official files; going on without them (set BIAODA_MIRROR, or run biaoda sources later).`,
    zh: `有 ${count} 个官方文件未能下载，先不使用它们继续（可设置 BIAODA_MIRROR，或稍后运行 biaoda sources）。`,
  }),
  wrongHash: { en: 'its SHA-256 is not the pinned one', zh: 'SHA-256 与登记值不符' },
  noAnswer: { en: 'no answer, or the download was cut off', zh: '无响应或下载中断' },
  noFile: { en: 'there is no such file', zh: '文件不存在' },
  httpStatus: (status: number): Bilingual => ({ en: `HTTP status ${status}`, zh: `HTTP 状态码 ${status}` }),
  upToDate: { en: 'The build is up to date.', zh: '构建结果已是最新。' },
  buildingCommand: { en: '[1/3] Building the command', zh: '[1/3] 构建命令行工具' },
  buildingPages: { en: '[2/3] Building the pages', zh: '[2/3] 生成页面' },
  pagesBuilt: (count: number): Bilingual => ({
    en: `      ${count} files written`,
    zh: `      已生成 ${count} 个文件`,
  }),
  buildingSearch: { en: '[3/3] Indexing the full text', zh: '[3/3] 建立全文索引' },
};

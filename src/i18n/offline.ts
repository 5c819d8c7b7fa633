// The words of the page for offline use.
import type { Bilingual } from './language.ts';

export const offlineWords = {
  title: { zh: '离线使用', en: 'Offline use' },
  lead: {
    zh: '把校验器、术语查询和此后访问的页面保存在这个浏览器里，没有网络时也能使用。',
    en: 'Keep the validator, the lookup and the pages that you visit from now on in this browser, and use them without a network.',
  },
  updates: {
    zh: '本站更新后，联网打开任一页面即会整体换成新版，不会新旧混用。全文搜索只在联网时可用。',
    en: 'When the site changes, the next page that you open online renews the whole copy, so old and new never mix. Full-text search needs the network.',
  },
  keep: { zh: '保存以供离线使用', en: 'Keep for offline use' },
  forget: { zh: '删除离线副本', en: 'Delete the offline copy' },
  downloading: { zh: '正在下载…', en: 'Downloading…' },
  kept: { zh: '已保存，可以离线使用。', en: 'Kept. The site now works offline.' },
  notKept: { zh: '尚未保存。', en: 'Nothing is kept yet.' },
  unsupported: {
    zh: '离线使用需要 JavaScript，并且要通过 HTTPS 或本机地址访问。',
    en: 'Offline use needs JavaScript, and HTTPS or an address on this computer.',
  },
  noServer: { zh: '无法从服务器读取 site.json。', en: 'site.json could not be read from the server.' },
  siteChanged: {
    zh: '下载期间网站更新了，请再试一次。',
    en: 'The site changed during the download. Please try again.',
  },
  missing: {
    zh: '现在连不上服务器，而你要打开的页面还没有保存过。',
    en: 'The server cannot be reached, and the page that you asked for has not been kept.',
  },
} satisfies Record<string, Bilingual>;

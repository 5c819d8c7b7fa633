// What the elements say when they cannot load what they need.
import type { Bilingual } from './language.ts';

export const loadWords = {
  unreachable: (url: string): Bilingual => ({
    zh: `无法加载 ${url}。请检查网络连接，以及该服务器是否允许跨域读取（CORS）。`,
    en: `Could not load ${url}. Check the connection, and that its server allows cross-origin reads (CORS).`,
  }),
  refused: (url: string, status: number): Bilingual =>
    status === 409
      ? {
          zh: `本站已更新，无法加载 ${url}。请刷新页面。`,
          en: `Could not load ${url}, because the site has been updated. Reload the page.`,
        }
      : { zh: `无法加载 ${url}（HTTP ${status}）。`, en: `Could not load ${url} (HTTP ${status}).` },
  damaged: (url: string): Bilingual => ({
    zh: `无法加载 ${url}：内容不完整或格式不对。`,
    en: `Could not load ${url}: it is cut short or of the wrong kind.`,
  }),
  unknownEdition: (text: string, known: string): Bilingual => ({
    zh: `没有“${text}”这个版本。可用的版本：${known}。`,
    en: `There is no edition "${text}". The editions are ${known}.`,
  }),
  faultySchema: ({ zh, en }: Bilingual): Bilingual => ({
    zh: `模式有误，${zh}`,
    en: `The schema has a fault at ${en}`,
  }),
  unexpected: (detail: string): Bilingual => ({
    zh: `未能完成：${detail}`,
    en: `Could not finish: ${detail}`,
  }),
};

// Checks the links of a built site.
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const linkPattern = /<(a|link|script|img|form|iframe|use)\b[^>]*?\s(?:href|src|action)="([^"]*)"/g;
const idPattern = /<[a-z][^<>]*?\sid="([^"]*)"/g;
const origin = 'http://site.invalid';

/** A copy, so that a short match does not keep its whole page in memory. */
const detached = (text: string): string => Buffer.from(text).toString();
const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d+)|(amp|lt|gt|quot));/g, (_, code?: string, name: 'amp' | 'lt' | 'gt' | 'quot' = 'amp') =>
    code ? String.fromCodePoint(Number(code)) : { amp: '&', lt: '<', gt: '>', quot: '"' }[name],
  );

export function filesOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
}

function layoutFaults(files: Set<string>): string[] {
  const byLowerCase = new Map([...files].map((file) => [file.toLowerCase(), file]));
  return [...files].flatMap((file) => {
    const twin = file.replace(/^(zh|en)\//, (lang) => (lang === 'zh/' ? 'en/' : 'zh/'));
    if (byLowerCase.get(file.toLowerCase()) !== file) return `${file} differs from another file only in case`;
    if (/[<>:"|?*\\]|[. ]\//.test(file)) return `${file} is no name for a file on Windows`;
    return files.has(twin) ? [] : `${file} has no twin in the other language`;
  });
}

/**
 * Dead links and anchors, repeated ids, files loaded from other hosts, and pages in one language only.
 * `alsoLinked` are addresses that scripts and data lead to.
 */
export function checkLinks(
  folder: string,
  base = '/',
  alsoLinked: string[] = [],
): { pages: number; links: number; faults: string[] } {
  const files = new Set(filesOf(folder));
  const pages = [...files].filter((file) => file.endsWith('.html'));
  const faults = layoutFaults(files);
  const anchors = new Set<string>();
  const links = new Map(alsoLinked.map((link) => [link, 'data']));
  for (const page of pages) {
    const html = readFileSync(join(folder, page), 'utf8');
    for (const [, id] of html.matchAll(idPattern)) {
      const anchor = detached(`${page}#${unescaped(id)}`);
      if (anchors.has(anchor)) faults.push(`${anchor} is the id of two elements`);
      anchors.add(anchor);
    }
    for (const [tag, element, href] of html.matchAll(linkPattern)) {
      if (!/^([a-z]+:|\/\/)/.test(href)) {
        const link = href.startsWith('/') ? href : new URL(href, origin + base + page).href.slice(origin.length);
        if (!links.has(link)) links.set(detached(link), page);
      } else if (element !== 'a' && !/rel="(canonical|alternate)"|"data:/.test(tag))
        faults.push(`${page} loads ${href}`);
    }
  }
  for (const [link, page] of links) {
    const { pathname, hash } = new URL(unescaped(link), origin);
    const file = decodeURIComponent(pathname.replace(/\/$/, '/index.html').slice(base.length));
    if (!pathname.startsWith(base) || !files.has(file)) faults.push(`${page} links to ${link}, which is missing`);
    else if (hash && !anchors.has(file + decodeURIComponent(hash)))
      faults.push(`${page} links to ${link}, which has no such anchor`);
  }
  return { pages: pages.length, links: links.size, faults };
}

// Where the elements find their worker and data. The build turns `embedFiles` into literal
// `new URL('…', import.meta.url)` calls, which hold as served and which Vite and webpack follow and copy.
declare const embedFiles: Record<string, URL>;

const files = embedFiles;
const probe = 'data/editions/ifc4.json';

/** The site that serves this script, unless the page names another. A bundled copy has none of its own. */
function siteRoot(): URL | undefined {
  const named = document.querySelector<HTMLMetaElement>('meta[name="biaoda-site"]')?.content;
  if (named) return new URL(named.replace(/\/?$/, '/'), document.baseURI);
  const { href } = files[probe];
  return href.endsWith(probe) && !href.includes('/node_modules/') ? new URL(href.slice(0, -probe.length)) : undefined;
}

/** The address of a path of the site, such as `zh/ifc4/IfcWall/`. */
export function siteUrl(path: string): string | undefined {
  const root = siteRoot();
  return root && new URL(path.replace(/^\/+/, ''), root).href;
}

export function dataUrl(path: string): string {
  return siteUrl(path) ?? files[path].href;
}

export function workerUrl(): URL {
  return files.worker;
}

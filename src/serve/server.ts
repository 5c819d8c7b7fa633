import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { lookup } from 'mrmime';
import { InputError } from '../i18n/input-error.ts';
import { setupWords } from '../i18n/setup.ts';
import { installedData } from './installed-data.ts';

export const defaultPort = 4321;

/** Written last by the build, so it also marks a site as whole. Holds the base path. */
export const siteManifest = 'site.json';

interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: Uint8Array | string;
}

function fileReply(name: string, body: Uint8Array | string, status = 200): Reply {
  const type = lookup(name) ?? (/\.(ifc|stp|exp)$/.test(name) ? 'text/plain' : 'application/octet-stream');
  return { status, body, headers: { 'Content-Type': /^text|json$/.test(type) ? `${type}; charset=utf-8` : type } };
}

/** The real path of what a URL path names, unless that is missing or lies outside the site. */
async function inside(root: string, path: string): Promise<string | undefined> {
  try {
    const real = await realpath(join(root, decodeURIComponent(path)));
    return real === root || real.startsWith(root + sep) ? real : undefined;
  } catch {
    return undefined;
  }
}

async function answer(root: string, base: string, { method, url = '/' }: IncomingMessage): Promise<Reply> {
  if (method === 'OPTIONS') return { status: 204 };
  if (method !== 'GET' && method !== 'HEAD') return { status: 405, headers: { Allow: 'GET, HEAD, OPTIONS' } };
  const { pathname, search } = new URL(url.replace(/^[/\\]+/, '/'), 'http://127.0.0.1');
  if (base !== '/' && pathname === '/') return { status: 302, headers: { Location: base } };
  const path = `${pathname}/`.startsWith(base) ? pathname.slice(base.length) : undefined;
  let file = path === undefined ? undefined : await inside(root, path);
  if (file && (await stat(file)).isDirectory()) {
    if (!pathname.endsWith('/'))
      return { status: 301, headers: { Location: `${pathname.replace(/^\/+/, '/')}/${search}` } };
    file = await inside(root, `${path}/index.html`);
  }
  if (file) {
    const built = await readFile(file);
    return fileReply(file, (await installedData(path ?? '', built)) ?? built);
  }
  const missing = await inside(root, '404.html');
  return missing ? fileReply(missing, await readFile(missing), 404) : { status: 404 };
}

async function send(
  request: IncomingMessage,
  response: ServerResponse,
  { status, headers = {}, body }: Reply,
): Promise<void> {
  const isText = /^text|json|xml/.test(headers['Content-Type'] ?? '');
  const packed =
    body && isText && /\bgzip\b/.test(String(request.headers['accept-encoding']))
      ? await promisify(gzip)(body)
      : undefined;
  response.writeHead(status, {
    ...headers,
    ...(packed && { 'Content-Encoding': 'gzip' }),
    'Content-Length': Buffer.byteLength(packed ?? body ?? ''),
    // Pages of other origins load the elements, their worker and the schemas from here.
    'Access-Control-Allow-Origin': '*',
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
    Vary: 'Accept-Encoding',
  });
  response.end(packed ?? body);
}

/** Serves a built site on loopback. Port 0 takes any free one. */
export async function serveSite(folder: string, port: number): Promise<{ server: Server; url: string }> {
  if (!existsSync(join(folder, siteManifest))) throw new InputError(setupWords.notBuilt);
  const { base }: { base: string } = JSON.parse(readFileSync(join(folder, siteManifest), 'utf8'));
  const root = realpathSync(folder);
  const server = createServer(async (request, response) => {
    await send(request, response, await answer(root, base, request).catch((): Reply => ({ status: 500 })));
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', () => reject(new InputError(setupWords.portTaken(port))));
    server.listen(port, '127.0.0.1', resolve);
  });
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` };
}

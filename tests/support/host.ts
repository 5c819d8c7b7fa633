// Somebody else's site: a second origin on loopback that embeds the elements.
import { createServer } from 'node:http';
import { test as base } from '@playwright/test';

/** Serves on a free port until the returned `close` is called. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/`, close };
}

const types = { css: 'text/css', js: 'text/javascript', exp: 'text/plain' };

export const test = base.extend({
  /** Opens a plain page with the script tag and that body. `files` are served beside it. */
  openHost: async ({ page, baseURL }, use) => {
    const servers = [];
    await use(async (body, { head = '', policy, files = {} } = {}) => {
      const html = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>${head}
        <script type="module" src="${baseURL}embed.js"></script><main><h1>Host</h1>${body}</main></html>`;
      const server = await listen(({ url }, response) => {
        const content = url === '/' ? html : files[url.slice(1)];
        response.writeHead(content === undefined ? 404 : 200, {
          'Content-Type': types[url.split('.').pop()] ?? 'text/html',
          ...(policy && { 'Content-Security-Policy': policy }),
        });
        response.end(content);
      });
      servers.push(server);
      await page.goto(server.url);
    });
    for (const { close } of servers) close();
  },
});

export const placement = `#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCDIRECTION((0.,0.,1.));
#3=IFCDIRECTION((1.,0.,0.));
#4=IFCAXIS2PLACEMENT3D(#1,#2,#3);`;

export const parallelAxes = placement.replace('(1.,0.,0.)', '(0.,0.,2.)');

export const pipeSchema = `SCHEMA plumbing; (* 管道 *)
ENTITY pipe; diameter : REAL; WHERE Positive : diameter > 0; END_ENTITY;
END_SCHEMA;`;

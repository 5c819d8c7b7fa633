// Programs rely on every line of surface.txt. Add a line for whatever becomes public, and never remove one.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { commands } from '../../../src/cli/commands.ts';
import * as library from '../../../src/library/index.ts';
import { termKinds } from '../../../src/lookup/model.ts';
import { projectRoot } from '../../../src/sources/project.ts';
import { biaoda } from '../../support/command.ts';

const read = (...path) => readFileSync(join(projectRoot, ...path), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'biaoda-surface-'));
afterAll(() => rmSync(folder, { recursive: true }));

const lines = read('tests', 'unit', 'library', 'surface.txt').split(/\r?\n/);
const recorded = (topic) =>
  lines.filter((line) => line.startsWith(`${topic} `)).map((line) => line.slice(topic.length + 1));

/** `a.b[].c` for every key of a JSON value, down to a depth. */
function keysOf(value, depth, path = '') {
  if (Array.isArray(value)) return value.flatMap((item) => keysOf(item, depth, `${path}[]`));
  if (depth === 0 || typeof value !== 'object' || !value) return [];
  return Object.entries(value).flatMap(([key, inner]) => [
    `${path}.${key}`,
    ...keysOf(inner, depth - 1, `${path}.${key}`),
  ]);
}

async function keysPrinted(name, depth, ...args) {
  const { stdout } = await biaoda([name, ...args, '--format', 'json'], {
    env: { BIAODA_SOURCES: 'none', XDG_CACHE_HOME: folder },
    cwd: folder,
  });
  return keysOf(JSON.parse(stdout), depth, name);
}

function apiFields() {
  const { oneOf, $defs } = JSON.parse(read('dist', 'api', 'v1', 'schema.json'));
  const kindsOf = ({ properties: { kind } }) => kind.enum ?? [kind.const];
  const shapes = [...oneOf.flatMap((shape) => kindsOf(shape).map((kind) => [kind, shape])), ...Object.entries($defs)];
  return shapes.flatMap(([name, { properties = {} }]) => Object.keys(properties).map((key) => `${name}.${key}`));
}

const present = {
  import: () => [
    ...Object.keys(JSON.parse(read('package.json')).exports),
    ...readdirSync(join(projectRoot, 'src', 'astro')).map((file) => `./astro/${file}`),
  ],
  export: () => Object.keys(library),
  type: () => read('src', 'library', 'index.ts').match(/(?<=type \{[^}]*|type )\b[A-Z]\w+/g),
  edition: () => [...library.editionIds],
  kind: () => [...termKinds],
  command: async () => {
    const loaded = await Promise.all(
      Object.entries(commands).map(async ([name, { load }]) => [name, (await load()).command]),
    );
    return loaded.flatMap(([name, { options }]) => [name, ...Object.keys(options).map((flag) => `${name} --${flag}`)]);
  },
  element: async () => {
    const defined = new Map();
    vi.stubGlobal('HTMLElement', class {});
    vi.stubGlobal('embedFiles', {});
    vi.stubGlobal('customElements', { get: () => undefined, define: (name, element) => defined.set(name, element) });
    await import('../../../src/embed/index.ts');
    vi.unstubAllGlobals();
    return [...defined].flatMap(([name, { observedAttributes, prototype }]) => [
      ...observedAttributes.map((attribute) => `${name} [${attribute}]`),
      ...Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(([key, { get }]) =>
        get ? `${name} .${key}` : [],
      ),
    ]);
  },
  api: apiFields,
  json: async () => {
    writeFileSync(join(folder, 'a.ifc'), '#1=IFCDIRECTION((0.,0.,0.));');
    writeFileSync(
      join(folder, 'a.txt'),
      '表 7.12.2 类型\n序号\t类型名称\t枚举项\t标识\n1\t单位枚举(IfcUnitEnum)\t长度单位\tLENGTHUNIT\n',
    );
    const printed = [
      await keysPrinted('validate', 3, 'a.ifc', '--schema', 'ifc4'),
      await keysPrinted('explain', 2, 'a.ifc', '1', '--schema', 'ifc4'),
      await keysPrinted('lookup', 2, 'wall'),
      await keysPrinted('export', 2, '--edition', 'step'),
      await keysPrinted('extract', 2, 'a.txt'),
    ];
    return printed.flat();
  },
  route: () =>
    recorded('route').filter((path) => existsSync(join(projectRoot, 'dist', path.replace(/\/$/, '/index.html')))),
};

test.each(Object.keys(present))('every recorded %s is still there', async (topic) => {
  const found = new Set(await present[topic]());
  expect(recorded(topic).length).toBeGreaterThan(0);
  expect(recorded(topic).filter((line) => !found.has(line))).toEqual([]);
});

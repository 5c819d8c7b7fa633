import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../src/sources/project.ts';

/** As in docs/architecture.md. The first two touch neither the DOM nor the file system. */
const layers = [
  ['i18n', 'text', 'collections'],
  ['express', 'part21', 'editions', 'validate', 'extract', 'lookup', 'diagram', 'highlight'],
  ['sources', 'standards', 'glossary', 'dictionary', 'examples', 'export', 'guides'],
  ['site', 'components', 'layouts', 'pages', 'styles', 'embed', 'astro', 'library', 'serve', 'cli'],
];
const layerOf = (file) => layers.findIndex((folders) => folders.includes(file.split('/')[0]));

const files = readdirSync(join(projectRoot, 'src'), { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\/.*\.(ts|astro)$/.test(file));

// Types vanish when the code runs, so only imports of values count.
const imports = new Map(
  files.map((file) => {
    const statements = readFileSync(join(projectRoot, 'src', file), 'utf8').matchAll(
      /^\s*(?:import|export) (?!type )[^;']*?from '([^']+)'|\bimport\('([^']+)'\)/gm,
    );
    const targets = [...statements].map(([, fixed, dynamic]) => fixed ?? dynamic);
    return [file, targets.map((target) => (target.startsWith('.') ? posix.join(posix.dirname(file), target) : target))];
  }),
);

test('every folder is in a layer, and none imports from a higher one', () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
  const upward = files.flatMap((file) =>
    imports
      .get(file)
      .filter((target) => imports.has(target) && layerOf(target) > layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(upward).toEqual([]);
});

test('the pure layers import nothing from Node', () => {
  expect(
    files.filter((file) => layerOf(file) < 2 && imports.get(file).some((target) => target.startsWith('node:'))),
  ).toEqual([]);
});

test('no files import each other in a circle', () => {
  const cleared = new Set();
  const circles = [];
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    else if (!cleared.has(file)) for (const target of imports.get(file) ?? []) visit(target, [...path, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
  expect(circles).toEqual([]);
});

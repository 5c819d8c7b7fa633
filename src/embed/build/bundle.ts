// Bundles /embed.js, its chunks and its worker. esbuild rather than Astro's Vite, so that the files need no page around them.
import { readFile } from 'node:fs/promises';
import { basename, join, relative, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin, transform } from 'esbuild';
import { editionIds, isIfc } from '../../editions/editions.ts';
import { projectRoot } from '../../sources/project.ts';

/** Scripts of the site's own pages that share code with the elements. Each is served as /embed/{name}.js. */
const pageScripts: Record<string, string> = {
  validate: 'src/embed/files/page.ts',
  standalone: 'src/embed/standalone.ts',
  offline: 'src/embed/offline/page.ts',
  playground: 'src/embed/diagram/playground.ts',
  axes: 'src/embed/axes/page.ts',
};

const target = ['chrome111', 'firefox115', 'safari16.4'];

/** `import css from './x.css?inline'` gives the text, as it does in Vite. */
const inlineCss: Plugin = {
  name: 'inline-css',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(await readFile(path, 'utf8'), { loader: 'css', minify: true });
      return { contents: code, loader: 'text' };
    });
  },
};

/**
 * esbuild makes a chunk for each set of entries that share code, which would cut /embed.js into a dozen files.
 * Letting every entry and lazy import reach all of it leaves one.
 */
const oneSharedChunk: Plugin = {
  name: 'one-shared-chunk',
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import' && kind !== 'entry-point') return undefined;
      return {
        namespace: 'entry',
        path: `./${relative(projectRoot, resolve(resolveDir, path)).replaceAll('\\', '/')}`,
      };
    });
    bundler.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
      contents: `import './src/embed/index.ts'; export * from '${path}';`,
      resolveDir: projectRoot,
    }));
  },
};

/** Fills in `embedFiles` of locations.ts. That module lands in a chunk, so the paths start from /embed/. */
function fileLocations(worker: string): Plugin {
  const data = editionIds.flatMap((edition) =>
    ['editions', 'names', 'diagrams', ...(isIfc(edition) ? ['property-sets'] : [])].map(
      (kind) => `data/${kind}/${edition}.json`,
    ),
  );
  const entries = [['worker', `./${worker}`], ...data.map((path) => [path, `../${path}`])]
    .map(([key, path]) => `'${key}': new URL('${path}', import.meta.url)`)
    .join(',');
  return {
    name: 'file-locations',
    setup(bundler) {
      bundler.onLoad({ filter: /embed[\\/]locations\.ts$/ }, async ({ path }) => ({
        contents: (await readFile(path, 'utf8')).replace('= embedFiles;', `= {${entries}};`),
        loader: 'ts',
      }));
    },
  };
}

export async function bundleElements(outdir: string): Promise<void> {
  const common = {
    absWorkingDir: projectRoot,
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    target,
    logLevel: 'error',
  } satisfies BuildOptions;
  const { metafile } = await build({
    ...common,
    entryPoints: { worker: 'src/embed/worker/main.ts' },
    outdir: join(outdir, 'embed'),
    entryNames: '[name]-[hash]',
    metafile: true,
  });
  await build({ ...common, entryPoints: { sw: 'src/embed/offline/service-worker.ts' }, outdir, format: 'iife' });
  const pages = Object.entries(pageScripts).map(([name, path]) => [`embed/${name}`, path]);
  await build({
    ...common,
    entryPoints: { embed: 'src/embed/index.ts', ...Object.fromEntries(pages) },
    outdir,
    chunkNames: 'embed/[name]-[hash]',
    splitting: true,
    plugins: [oneSharedChunk, inlineCss, fileLocations(basename(Object.keys(metafile.outputs)[0]))],
  });
}

// The validator against web-ifc, whole process against whole process, and how its time grows with size.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { localValidator } from '../../src/sources/local-validator.ts';
import { projectRoot } from '../../src/sources/project.ts';
import { buildCommand } from '../support/build-command.ts';
import { renumberedCopies } from '../support/copies.ts';

const models = process.env.BIAODA_MODELS ?? join(projectRoot, '..', 'shared', 'models');
/** The Node that started npm is the one that users run the command with. */
const node = process.env.npm_node_execpath ?? process.execPath;
const reportMemory = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
const rounds = 3;

interface Measure {
  seconds: number;
  megabytes: number;
}

function run(...args: string[]): Measure {
  const start = performance.now();
  const { status, stderr } = spawnSync(node, ['--import', reportMemory, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(stderr.trim().split('\n').at(-1)) / 1000 };
}

const ours = (file: string): Measure =>
  run(join(projectRoot, 'lib', 'biaoda.js'), 'validate', file, '--format', 'json');
const peer = (file: string): Measure => run(join(projectRoot, 'scripts', 'support', 'web-ifc-read.mjs'), file);
const median = (measures: Measure[]): Measure =>
  measures.toSorted((one, other) => one.seconds - other.seconds)[measures.length >> 1];
const typical = (file: string): Measure => median(Array.from({ length: rounds }, () => ours(file)));
const megabytesOf = (file: string): number => statSync(file).size / 1e6;

function compare(title: string, file: string): void {
  const pairs = Array.from({ length: rounds }, () => [ours(file), peer(file)]);
  const [own, other] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  const memory = `${own.megabytes.toFixed(0)} MB peak (${(own.megabytes / megabytesOf(file)).toFixed(1)} × the file)`;
  console.log(
    `${title}, ${megabytesOf(file).toFixed(1)} MB: ${own.seconds.toFixed(2)} s, web-ifc ${other.seconds.toFixed(2)} s, ratio ${(own.seconds / other.seconds).toFixed(2)}; ${memory}`,
  );
}

async function recheck(): Promise<void> {
  const validator = localValidator();
  const times: number[] = [];
  for (let edit = 0; edit <= 200; edit++) {
    const text = `#1=IFCCARTESIANPOINT((0.,0.,${edit}.));#2=IFCDIRECTION((0.,0.,1.));#3=IFCDIRECTION((${edit % 2}.,0.,1.));#4=IFCAXIS2PLACEMENT3D(#1,#2,#3);`;
    const start = performance.now();
    await validator.check(text, { edition: 'ifc4' });
    if (edit > 0) times.push(performance.now() - start);
  }
  console.log(`An edited example, slowest of 200 checks: ${Math.max(...times).toFixed(1)} ms`);
}

async function main(folder: string): Promise<void> {
  const copiesOf = (name: string, copies: number): string => {
    const path = join(folder, `${copies}-${name}`);
    writeFileSync(path, renumberedCopies(readFileSync(join(models, name)), copies));
    return path;
  };
  await buildCommand();
  console.log(`Node ${spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout.trim()}, median of ${rounds} runs`);
  const house = 'archicad20-fzk-haus.ifc';
  compare(house, join(models, house));
  compare('40 copies', copiesOf(house, 40));
  for (const [name, copies] of [
    [house, 4],
    ['occ-as1-214.stp', 4],
    ['proe-as1-203e2.stp', 4],
    ['nist-ctc01-242e1.stp', 4],
    ['stdev-part-203.stp', 4],
  ] as const) {
    const [small, large] = [copies, copies * 10].map((count) => typical(copiesOf(name, count)).seconds);
    console.log(
      `${name}: ${copies} copies ${small.toFixed(2)} s, ${copies * 10} copies ${large.toFixed(2)} s, ${(large / small).toFixed(1)} times as long`,
    );
  }
  const times = readdirSync(models).flatMap((name) =>
    name.endsWith('.tsv') ? [] : [{ name, ...ours(join(models, name)) }],
  );
  const slowest = times.reduce((worst, next) => (next.seconds > worst.seconds ? next : worst));
  console.log(`Slowest of ${times.length} models: ${slowest.name}, ${slowest.seconds.toFixed(2)} s`);
  await recheck();
}

if (existsSync(models)) {
  const folder = mkdtempSync(join(tmpdir(), 'biaoda-bench-'));
  await main(folder).finally(() => rmSync(folder, { recursive: true }));
} else console.log(`Skipped: there are no sample models. Set BIAODA_MODELS to their folder.`);

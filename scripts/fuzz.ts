// npm run fuzz -- TARGET [MINUTES] [SEED]: feeds a target mutated input until it crashes, stalls, or the time is up.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { projectRoot } from '../src/sources/project.ts';
import { fuzzTargets, runTarget } from './support/fuzz-targets.ts';

const [name, minutes = '10', firstSeed = '1'] = process.argv.slice(2);
const target = fuzzTargets[name];
if (!target) throw new Error(`Name a target: ${Object.keys(fuzzTargets).join(', ')}.`);

const stallSeconds = 30;
const lastInput = join(projectRoot, '.cache', `fuzz-${name}.txt`);
mkdirSync(join(projectRoot, '.cache'), { recursive: true });
console.log(`The input being tried is kept in ${lastInput}.`);

/** Processor time, so that a busy machine neither shortens the run nor fakes a stall. */
const seconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;

const counts = { read: 0, refused: 0 };
let slowest = 0;
for (let seed = Number(firstSeed); seconds() < Number(minutes) * 60; seed++) {
  for (const input of fc.sample(target.inputs, { seed, numRuns: 50 })) {
    writeFileSync(lastInput, input);
    const start = seconds();
    counts[await runTarget(target, input)]++;
    slowest = Math.max(slowest, seconds() - start);
    if (slowest > stallSeconds) throw new Error(`An input of seed ${seed} took ${slowest.toFixed(0)} s.`);
  }
}
console.log(
  `${name}: ${counts.read} inputs read, ${counts.refused} refused, no crash; the slowest took ${slowest.toFixed(1)} s.`,
);

// npm run bench -- [TOPIC...]: runs the benchmarks in scripts/bench, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, 'bench');
const topics = readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
const asked = process.argv.slice(2);
const unknown = asked.find((topic) => !topics.includes(topic));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${topics.join(', ')}.`);

for (const topic of asked.length > 0 ? asked : topics) {
  console.log(`\n## ${topic}\n`);
  if (spawnSync(process.execPath, [join(folder, `${topic}.ts`)], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}

// How many entities have an example, and how long it takes to make and validate them all.
import { exampleEditions, loadExamples } from '../../src/examples/load.ts';

const missing: string[] = [];
console.log('| Edition | Instantiable | With an example | Lessons | Variants | Time |\n|---|---|---|---|---|---|');
for (const edition of exampleEditions) {
  const start = performance.now();
  const examples = await loadExamples(edition);
  const counts = { instantiable: 0, covered: 0, lessons: 0, variants: 0 };
  for (const entity of examples.advice.schema.entities.values()) {
    counts.variants += (await examples.variants(entity)).length;
    if (entity.abstract) continue;
    const { example, faults } = await examples.attempt(entity);
    counts.instantiable++;
    if (example?.isLesson) counts.lessons++;
    if (example) counts.covered++;
    else missing.push(`${edition} ${entity.name}: ${faults[0].message}`);
  }
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  console.log(`| ${edition} | ${Object.values(counts).join(' | ')} | ${seconds} s |`);
}
console.log(`\nWithout an example: ${missing.length > 0 ? `\n${missing.join('\n')}` : 'none'}`);

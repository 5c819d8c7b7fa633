import type { UniqueRule } from '../../express/schema.ts';
import { joinTexts, ruleFaults } from '../../i18n/findings.ts';
import { readerOf } from '../evaluate/attributes.ts';
import { spell, type Value } from '../evaluate/values.ts';
import type { Context } from './context.ts';
import { describeValue } from './describe.ts';
import { attempt } from './judge.ts';

function checkRule(context: Context, rule: UniqueRule): void {
  const { population, checker } = context;
  const { program } = checker;
  const readers = rule.attributes.map((attribute) => readerOf(attribute, program));
  const keyed = ([self]: Value[]): { values: Value[]; key: string } => {
    const values = readers.map((read) => read(self));
    return { values, key: values.map((value) => spell(value, false)).join() };
  };
  const firstWith = new Map<string, number>();
  for (const record of population.recordsOf(rule.declarer)) {
    const read = attempt(context, rule, record, keyed, [population.instance(record)]);
    // An indeterminate value equals nothing.
    if (!read || read.values.includes(null)) continue;
    const { values, key } = read;
    const first = firstWith.get(key);
    if (first === undefined) {
      firstWith.set(key, record);
      continue;
    }
    const shared = rule.attributes.map(({ name }, index) => `${name} = ${describeValue(population, values[index], 1)}`);
    const name = `${rule.declarer.name}.${rule.label}`;
    const text = joinTexts(
      '\n',
      checker.notes[name]?.says,
      ruleFaults.unique(name, shared.join(', '), population.records.ids[first]),
    );
    context.report(record, { kind: 'unique', rule, attribute: rule.attributes[0], text });
  }
}

export function checkUniqueRules(context: Context): void {
  const entities = new Set(context.population.shapes.all.flatMap((shape) => shape.entities));
  for (const entity of context.checker.program.schema.declarations) {
    if (entity.kind === 'entity' && entities.has(entity)) for (const rule of entity.unique) checkRule(context, rule);
  }
}

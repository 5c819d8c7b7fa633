import { exampleFile } from '../../examples/examples.ts';
import { type ExampleEdition, exampleEditions, loadExamples } from '../../examples/load.ts';
import { descendantsOf } from '../../express/inheritance.ts';
import { type Entity, findDeclaration } from '../../express/schema.ts';
import { exampleWords } from '../../i18n/examples.ts';
import { InputError } from '../../i18n/input-error.ts';
import type { Bilingual } from '../../i18n/language.ts';
import { findSources } from '../../sources/locate.ts';
import { loadShortNames } from '../../sources/rule-facts.ts';
import { nearestName } from '../../text/nearest.ts';
import { type Command, choice, type Invocation, requireArguments } from '../command.ts';
import { print, warn } from '../terminal.ts';

function withAdvice({ en, zh }: Bilingual, editions: readonly ExampleEdition[]): InputError {
  if (editions.every((edition) => findSources(edition, 'schema'))) return new InputError({ en, zh });
  return new InputError({ en: `${en} ${exampleWords.needsSources.en}`, zh: zh + exampleWords.needsSources.zh });
}

async function findEntity(name: string, editions: readonly ExampleEdition[]): Promise<[ExampleEdition, Entity]> {
  const known: string[] = [];
  let other: string | undefined;
  for (const edition of editions) {
    const { schema } = (await loadExamples(edition)).advice;
    const found = findDeclaration(schema, loadShortNames(edition)[name.toUpperCase()] ?? name);
    if (found?.kind === 'entity') return [edition, found];
    other ??= found?.name;
    known.push(...[...schema.entities.values()].map((entity) => entity.name));
  }
  if (other) throw new InputError(exampleWords.notEntity(other));
  const near = nearestName(name, known) ?? nearestName(`Ifc${name}`, known);
  throw withAdvice(exampleWords.unknown(name.slice(0, 200), editions.join(', '), near), editions);
}

export const command: Command = {
  usage: 'biaoda example NAME [--edition E]',
  help: {
    en: `Prints a small Part 21 file that holds an instance of the entity and passes the validator.

  --edition E   ${exampleEditions.join(', ')} (default: the first of these that has the entity)`,
    zh: `输出一个简短的 Part 21 文件，其中含有该实体的实例，并且能通过校验。

  --edition E   ${exampleEditions.join('、')}（默认取其中第一个含有该实体的版本）`,
  },
  options: { edition: { type: 'string' } },
  async run(invocation: Invocation): Promise<number> {
    const [name] = requireArguments(invocation, 'NAME');
    const chosen = choice(invocation, 'edition', exampleEditions);
    const [edition, entity] = await findEntity(name.normalize('NFKC').trim(), chosen ? [chosen] : exampleEditions);
    const example = await (await loadExamples(edition)).of(entity);
    if (!example && edition === 'step' && [entity, ...descendantsOf(entity)].every(({ abstract }) => abstract))
      throw new InputError(exampleWords.leftToProtocols);
    if (!example) throw withAdvice(exampleWords.none(entity.name, edition), [edition]);
    if (entity.abstract) warn(exampleWords.showsSubtype(entity.name, example.subject.entity)[invocation.lang]);
    print(exampleFile(example).trimEnd());
    return 0;
  },
};

// Gives each record its shape, and reports entity names and combinations that the schema does not have.
import { type Entity, findInScope, type Scope } from '../../express/schema.ts';
import { entityFaults } from '../../i18n/findings.ts';
import { noParameters } from '../../part21/records.ts';
import { nearestName } from '../../text/nearest.ts';
import type { Checker } from '../checker.ts';
import { Health } from '../model/health.ts';
import type { Shape } from '../model/shape.ts';
import { combinationFault } from './combination.ts';
import type { Context, Fault } from './context.ts';

/** What the file's header says about the schemas of its instances. */
export interface Governance {
  /** The SCHEMA whose names, aliases included, the file uses. */
  scope?: Scope;
  /** The header names further schemas, so an unknown name may be one of theirs. */
  hasOtherSchemas: boolean;
  /** Ranges of records, in data sections that another schema governs. */
  foreign: [number, number][];
}

interface Verdict {
  shape?: Shape;
  fault?: Fault;
  guesses?: (Entity | undefined)[];
}

/** Searching for a near name is slow, and a file in the wrong schema has hundreds of unknown ones. */
const maxSuggestions = 300;

function findEntity({ program, shortNames }: Checker, scope: Scope | undefined, written: string): Entity | undefined {
  const inScope = scope && findInScope(scope, written);
  if (inScope?.kind === 'entity') return inScope;
  const { entities } = program.schema;
  return (
    entities.get(written.toLowerCase()) ??
    (Object.hasOwn(shortNames, written) ? entities.get(shortNames[written].toLowerCase()) : undefined)
  );
}

function unknownEntity(checker: Checker, name: string, { hasOtherSchemas }: Governance, suggest: boolean): Verdict {
  const { entities, scopes } = checker.program.schema;
  const near = suggest ? nearestName(name, entities.keys()) : undefined;
  const guess = near === undefined ? undefined : entities.get(near);
  const unchecked = (text: Fault['text']): Verdict => ({
    fault: { kind: 'unknown-entity', severity: 'unchecked', text },
    guesses: [undefined],
  });
  if (name.startsWith('!') || hasOtherSchemas || scopes.some((scope) => scope.mayImport(name.toLowerCase())))
    return unchecked(entityFaults.ofOtherSchema(name));
  if (!checker.listsAllEntities) return unchecked(entityFaults.notInPartialSchema(name));
  return {
    fault: { kind: 'unknown-entity', text: entityFaults.unknown(name, checker.title, guess?.name.toUpperCase()) },
    guesses: [guess],
  };
}

function verdictOn(
  checker: Checker,
  names: string[],
  complex: boolean,
  governance: Governance,
  suggest: boolean,
): Verdict {
  const found = names.map((name) => findEntity(checker, governance.scope, name));
  const entities = found.filter((entity) => entity !== undefined);
  if (entities.length < names.length) {
    const verdict = unknownEntity(checker, names[found.indexOf(undefined)], governance, suggest);
    return { ...verdict, guesses: [...entities, ...(verdict.guesses ?? [])] };
  }
  const refuse = (text: Fault['text']): Verdict => ({ fault: { kind: 'complex', text }, guesses: entities });
  for (const [index, entity] of complex ? entities.entries() : []) {
    if (entities.indexOf(entity) < index) return refuse(entityFaults.partTwice(entity.name));
    const absent = entity.supertypes.find((supertype) => !entities.includes(supertype));
    if (absent) return refuse(entityFaults.partMissing(absent.name, entity.name));
  }
  const { program } = checker;
  const shape = program.shapes.of(entities, complex);
  const fault = program.once(shape, () => combinationFault(shape));
  if (fault?.kind === 'complex' && complex) return refuse(fault.text);
  const isAscending = (keys: string[]): boolean => keys.every((key, index) => index === 0 || keys[index - 1] < key);
  // Short names may be ordered as they are written, or by the names that they stand for.
  if (fault || isAscending(names) || isAscending(entities.map(({ name }) => name.toUpperCase())))
    return { shape, fault };
  return { shape, fault: { kind: 'complex', text: entityFaults.partOrder(names.toSorted()) } };
}

export function checkEntities(context: Context, governance: Governance): void {
  const { population, checker } = context;
  const { file, records, shapeIds, health } = population;
  const simple: (Verdict | undefined)[] = new Array(file.names.length);
  const complex = new Map<string, Verdict>();
  let unknownNames = 0;
  const judged = (names: string[], isComplex: boolean): Verdict => {
    const verdict = verdictOn(checker, names, isComplex, governance, unknownNames < maxSuggestions);
    if (!verdict.shape) unknownNames++;
    return verdict;
  };
  const verdictOf = (record: number): Verdict => {
    const name = records.names[record];
    if (governance.foreign.length > 0 && governance.foreign.some(([first, end]) => record >= first && record < end)) {
      return {
        fault: {
          kind: 'unknown-entity',
          severity: 'unchecked',
          text: entityFaults.ofOtherSchema(file.names[name] ?? `#${records.ids[record]}`),
        },
      };
    }
    if (name >= 0) {
      simple[name] ??= judged([file.names[name]], false);
      return simple[name];
    }
    if (records.lists[record] === noParameters) return { guesses: [undefined] };
    const names = file.tape.members(records.lists[record]).map((part) => file.names[file.tape.values[part]]);
    const verdict = complex.get(names.join()) ?? judged(names, true);
    complex.set(names.join(), verdict);
    return verdict;
  };

  for (let record = 0; record < records.count; record++) {
    // A second definition of a number is no instance of the model.
    if (health[record] === Health.Unreadable && !population.isHeader && file.index.find(records.ids[record]) !== record)
      continue;
    const { shape, fault, guesses } = verdictOf(record);
    if (shape) shapeIds[record] = shape.id;
    if (fault && health[record] !== Health.Unreadable) context.report(record, fault);
    if (shape) continue;
    for (const guess of guesses ?? []) population.guesses.add(guess);
    population.giveUpOn(record);
  }
}

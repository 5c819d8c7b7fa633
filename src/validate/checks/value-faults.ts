// Words the ways in which a token can fail its type. None of this runs for a sound value.
import { printType } from '../../express/print-expression.ts';
import { countRange, valueFaults } from '../../i18n/findings.ts';
import { Token } from '../../part21/tape.ts';
import { nearestName } from '../../text/nearest.ts';
import { shortened } from '../../text/shortened.ts';
import { type Plan, planOf, Sort } from '../model/plan.ts';
import type { Population } from '../model/population.ts';
import type { Fault } from './context.ts';
import { describeToken } from './describe.ts';

const logicalItems: Record<number, string[]> = { [Sort.BOOLEAN]: ['T', 'F'], [Sort.LOGICAL]: ['T', 'F', 'U'] };

const sortOfToken: Record<number, number> = {
  [Token.Integer]: Sort.INTEGER,
  [Token.Real]: Sort.REAL,
  [Token.LongReal]: Sort.REAL,
  [Token.PlainString]: Sort.STRING,
  [Token.String]: Sort.STRING,
  [Token.Enumeration]: Sort.BOOLEAN,
  [Token.List]: Sort.Aggregate,
};

function typeText({ node, base, defined, sort }: Plan): string {
  if (!defined || sort === Sort.Enumeration) return printType(node);
  return `${defined.name} (${shortened(printType(base))})`;
}

function selectFault(population: Population, token: number, plan: Plan, found: string): Fault['text'] {
  const { tape, names } = population.file;
  const select = printType(plan.node);
  if (tape.kinds[token] === Token.Typed)
    return valueFaults.notInSelect(select, found, nearestName(names[tape.values[token]], plan.wrappers.keys()));
  const fitting = [...plan.wrappers]
    .filter(([, type]) => planOf(type).sort === sortOfToken[tape.kinds[token]])
    .map(([name]) => name);
  // The shortest name is the plainest: IFCREAL before IFCABSORBEDDOSEMEASURE.
  const [wrapper] = fitting.sort((one, other) => one.length - other.length);
  return wrapper
    ? valueFaults.unwrapped(select, found, `${wrapper}(${found})`)
    : valueFaults.type(typeText(plan), found);
}

/** Why a token is not a value of the plan's sort. */
export function mismatch(population: Population, token: number, plan: Plan): Fault {
  const { tape, names } = population.file;
  const kind = tape.kinds[token];
  const found = describeToken(population, token);
  if (kind === Token.Unset) return { kind: 'missing', text: valueFaults.missing(printType(plan.node)) };
  if (kind === Token.Reference)
    return { kind: 'reference', text: valueFaults.dangling(printType(plan.node), tape.values[token]) };
  if (kind === Token.Enumeration && (plan.sort === Sort.Enumeration || logicalItems[plan.sort])) {
    const items = logicalItems[plan.sort] ?? [...plan.items.keys()];
    const name = names[tape.values[token]];
    const near = nearestName(name, items) ?? items.find((item) => item === name[0]);
    return {
      kind: 'enumeration',
      text: valueFaults.enumeration(printType(plan.node), items, found, near && `.${near}.`),
    };
  }
  if (plan.sort === Sort.Select) return { kind: 'type', text: selectFault(population, token, plan, found) };
  if (kind === Token.Integer && plan.sort === Sort.REAL)
    return { kind: 'type', text: valueFaults.integerForReal(found) };
  return {
    kind: 'type',
    text: (kind === Token.Typed && plan.sort !== Sort.Entity ? valueFaults.wrapped : valueFaults.type)(
      typeText(plan),
      found,
    ),
  };
}

export function wrongSize(plan: Plan, found: number, least: number = plan.least, most: number = plan.most): Fault {
  const range = countRange(least, most);
  if (plan.sort === Sort.Aggregate) return { kind: 'bounds', text: valueFaults.size(range, found) };
  return { kind: 'width', text: valueFaults.width(printType(plan.node), range, found, plan.sort === Sort.BINARY) };
}

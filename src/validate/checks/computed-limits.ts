// Bounds and widths that are expressions, and so may differ from one instance to the next.
import type { Expression, TypeNode } from '../../express/ast.ts';
import { Environment } from '../evaluate/environment.ts';
import type { Program } from '../evaluate/program.ts';
import { plain } from '../evaluate/values.ts';
import type { Plan } from '../model/plan.ts';
import type { Member } from '../model/shape.ts';
import type { Context } from './context.ts';
import { attempt } from './judge.ts';

function contains(outer: TypeNode, inner: TypeNode): boolean {
  return outer === inner || (outer.kind === 'aggregate' && contains(outer.element, inner));
}

/** Names mean what they do where the type is written: in an entity, or in a defined type, which sees no attribute. */
function environmentOf(type: TypeNode, { origin, redeclarations }: Member, program: Program): Environment {
  const entity = [origin, ...redeclarations].find((attribute) => contains(attribute.type, type))?.declarer;
  const owner =
    entity ?? program.schema.declarations.find((each) => each.kind === 'type' && contains(each.underlying, type));
  return new Environment(program, (owner ?? origin.declarer).scope, entity);
}

/** The sizes that a plan allows in one attribute of a record. A limit that has no value excludes none. */
export function computeLimits(
  context: Context,
  record: number,
  member: Member,
  { base, aggregate }: Plan,
): Pick<Plan, 'least' | 'most'> {
  const { program } = context.checker;
  const { declarer, name } = member.effective;
  const limit = (expression: Expression | undefined): number | undefined => {
    if (!expression) return undefined;
    const code = program.once(expression, () => environmentOf(base, member, program).compile(expression));
    const frame = [context.population.instance(record)];
    const result = plain(attempt(context, { declarer, label: name }, record, code, frame) ?? null);
    return typeof result === 'number' ? result : undefined;
  };
  const written = base.kind === 'simple' ? [base.fixed ? base.width : undefined, base.width] : [];
  const [low, high] = (base.kind === 'aggregate' ? (base.bounds ?? []) : written).map(limit);
  if (aggregate !== 'ARRAY') return { least: low ?? 0, most: high ?? Number.POSITIVE_INFINITY };
  const size = low === undefined || high === undefined ? undefined : high - low + 1;
  return { least: size ?? 0, most: size ?? Number.POSITIVE_INFINITY };
}

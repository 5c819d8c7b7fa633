// Which entities may be combined in one instance (ISO 10303-11, 9.2.5 and annex B).
import type { SupertypeExpression } from '../../express/ast.ts';
import { descendantsOf } from '../../express/inheritance.ts';
import { printSupertypeExpression } from '../../express/print.ts';
import { constraintLeaves } from '../../express/resolve.ts';
import type { Entity } from '../../express/schema.ts';
import { entityFaults } from '../../i18n/findings.ts';
import { shortened } from '../../text/shortened.ts';
import type { Shape } from '../model/shape.ts';
import type { Fault } from './context.ts';

const namesOf = (entities: readonly Entity[]): string[] => entities.map(({ name }) => name);

function among(expression: SupertypeExpression, entities: readonly Entity[]): Entity[] {
  const leaves = constraintLeaves(expression);
  return entities.filter((entity) => leaves.some(({ target }) => target === entity));
}

/** Whether the expression allows exactly these subtypes, all of which it names. */
function allows(expression: SupertypeExpression, present: readonly Entity[]): boolean {
  if (expression.kind === 'named') return true;
  const shares = expression.operands.map((operand) => ({ operand, share: among(operand, present) }));
  if (expression.kind === 'ONEOF')
    return shares.some(({ operand, share }) => share.length === present.length && allows(operand, share));
  return shares.every(({ operand, share }) =>
    share.length === 0 ? expression.kind === 'ANDOR' : allows(operand, share),
  );
}

function unrelatedTo(shape: Shape): Entity | undefined {
  const reached = new Set([shape.entities[0]]);
  for (const entity of reached) {
    for (const next of [...entity.supertypes, ...entity.subtypes]) if (shape.is(next)) reached.add(next);
  }
  return shape.leaves().find((entity) => !reached.has(entity));
}

/** Why no instance may have this shape, if so. */
export function combinationFault(shape: Shape): Fault | undefined {
  const stranger = unrelatedTo(shape);
  if (stranger) return { kind: 'complex', text: entityFaults.unrelated(shape.entities[0].name, stranger.name) };
  const abstract = shape.leaves().find((entity) => entity.abstract);
  if (abstract)
    return {
      kind: 'abstract',
      text: entityFaults.abstract(abstract.name, namesOf(descendantsOf(abstract).filter((entity) => !entity.abstract))),
    };
  for (const entity of shape.entities) {
    for (const constraint of entity.subtypeConstraints) {
      const present = among(constraint, shape.entities);
      if (present.length === 0 || allows(constraint, present)) continue;
      return {
        kind: 'complex',
        text: entityFaults.combination(
          entity.name,
          namesOf(present),
          shortened(printSupertypeExpression(constraint), 240),
        ),
      };
    }
    const unmet = entity.totalOver.find((subtypes) => !subtypes.some((subtype) => shape.is(subtype)));
    if (unmet) return { kind: 'complex', text: entityFaults.totalOver(entity.name, namesOf(unmet)) };
  }
  return undefined;
}

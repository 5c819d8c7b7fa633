import { localValidator } from '../../src/sources/local-validator.ts';

export const validator = localValidator();

export const schemaOf = (declarations) => `SCHEMA test; ${declarations} END_SCHEMA;`;

/** Each finding in brief: `error where #4 Declarer.Label`, or with the attribute when there is no rule. */
export const brief = ({ findings }) =>
  findings.map(({ severity, kind, instance, rule, attribute }) =>
    [severity, kind, instance !== null && `#${instance}`, rule ?? attribute].filter(Boolean).join(' '),
  );

export async function findingsFor(declarations, lines, options = {}) {
  return brief((await validator.check(lines, { express: schemaOf(declarations), ...options })).report);
}

import type { Part21File } from '../../part21/file.ts';
import { plainValue } from '../../part21/plain.ts';
import { Token } from '../../part21/tape.ts';
import { writeValue } from '../../part21/write.ts';
import { type Plan, planOf } from '../model/plan.ts';

/**
 * A text that is the same for tokens that mean the same value, however they are written. Undefined when some of the
 * value is faulty. Unlike `spell`, it keeps apart equal values of different types in a select.
 */
export function valueKey(file: Part21File, token: number, plan: Plan): string | undefined {
  const { tape } = file;
  switch (tape.kinds[token]) {
    case Token.Faulty:
    case Token.Reference:
      return undefined;
    case Token.Integer:
    case Token.Real:
    case Token.LongReal:
      return String(file.number(token));
    case Token.Typed: {
      const name = file.names[tape.values[token]];
      const type = plan.wrapperNamed(name);
      const inner = valueKey(file, token + 1, type ? planOf(type) : plan);
      return inner && `${name}(${inner})`;
    }
    case Token.List: {
      const keys = tape.members(token).map((member) => valueKey(file, member, plan.element));
      if (plan.aggregate === 'SET' || plan.aggregate === 'BAG') keys.sort();
      return keys.includes(undefined) ? undefined : `(${keys.join()})`;
    }
    default:
      return writeValue(plainValue(file, token));
  }
}

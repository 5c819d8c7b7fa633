import { Validator } from '../validate/validator.ts';
import { loadEdition } from './load-edition.ts';

/** A validator that takes its schemas from this computer. */
export function localValidator(): Validator {
  return new Validator({
    edition: loadEdition,
    propertySets: async (edition) => (await import('./property-sets.ts')).loadPropertySets(edition),
  });
}

import type { Definition, Described } from '../dictionary/model.ts';

/** All that has an anchor on a definition's page, whether its own or inherited. */
export function membersOf(definition: Definition): Described[] {
  return [
    ...('attributes' in definition ? definition.attributes : []),
    ...('items' in definition ? definition.items : []),
    ...('properties' in definition ? definition.properties : []),
    ...('rules' in definition ? definition.rules : []),
  ];
}

// IFC4's entities and types from the package @ifc-lite/parser, which has no rules, inverses or derived attributes.
import { SCHEMA_REGISTRY } from '@ifc-lite/parser';

type Registry = typeof SCHEMA_REGISTRY;
type RegistryEntity = Registry['entities'][string];

function attributeLine({
  name,
  type,
  optional,
  isArray,
  isList,
  isSet,
  arrayBounds,
}: RegistryEntity['attributes'][number]): string {
  const aggregate = (isArray && 'ARRAY') || (isList && 'LIST') || (isSet && 'SET');
  const bounds = arrayBounds ? `[${arrayBounds.map((bound) => (Number.isFinite(bound) ? bound : '?')).join(':')}]` : '';
  // `x[]` stands for an inner list whose bounds the package has dropped.
  const element = type.replace(/^(UNIQUE )?(\w+)\[\]$/, 'LIST OF $1$2');
  return `${name} : ${optional ? 'OPTIONAL ' : ''}${aggregate ? `${aggregate} ${bounds} OF ` : ''}${element};`;
}

export function ifc4Outline(): string {
  const entities = Object.values(SCHEMA_REGISTRY.entities);
  const declareEntity = ({ name, isAbstract, parent, attributes }: RegistryEntity): string => {
    const subtypes = entities.filter((entity) => entity.parent === name).map((entity) => entity.name);
    // IFC has no complex instances: all its subtypes exclude each other.
    const supertype =
      subtypes.length > 0 ? `SUPERTYPE OF (ONEOF (${subtypes.sort().join(', ')}))` : isAbstract ? 'SUPERTYPE' : '';
    const head = `${name} ${isAbstract ? 'ABSTRACT' : ''} ${supertype} ${parent ? `SUBTYPE OF (${parent})` : ''}`;
    return `ENTITY ${head}; ${attributes.map(attributeLine).join(' ')} END_ENTITY;`;
  };
  const types = Object.entries(SCHEMA_REGISTRY.types).map(
    ([name, underlying]) => `TYPE ${name} = ${underlying}; END_TYPE;`,
  );
  return ['SCHEMA IFC4;', ...types, ...entities.map(declareEntity), 'END_SCHEMA;'].join('\n');
}

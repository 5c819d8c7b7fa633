// The outline of each declaration that a text prints, and how it differs from the official listing.
import type { DeclarationNode, SchemaNode } from '../express/ast.ts';
import { ExpressError } from '../express/error.ts';
import { parseExpress } from '../express/parse.ts';
import { printDeclaration } from '../express/print.ts';
import { printExpression, printType } from '../express/print-expression.ts';
import type { PrintedDeclaration } from '../standards/facts.ts';
import type { Line } from './outline.ts';
import { placeOf, type Reading } from './reading.ts';
import { findListings, type Listing } from './repair-express.ts';

type Shape = Pick<PrintedDeclaration, 'supertypes' | 'attributes' | 'type' | 'items' | 'rules'>;

const unlessEmpty = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

function shapeOf(node: DeclarationNode): Shape {
  const rules = 'where' in node ? unlessEmpty(node.where.map(({ label }, at) => label ?? `WR${at + 1}`)) : undefined;
  if (node.kind === 'entity') {
    const attributes = (['explicit', 'derived', 'inverse'] as const).flatMap((kind) =>
      node[kind].map((each) => ({
        name: each.name,
        kind,
        type: printType(each.type),
        optional: ('optional' in each && each.optional) || undefined,
      })),
    );
    return {
      supertypes: unlessEmpty(node.subtypeOf.map(({ name }) => name)),
      attributes: unlessEmpty(attributes),
      rules,
    };
  }
  if (node.kind === 'function') {
    const attributes = node.parameters.map(({ name, type }) => ({
      name,
      kind: 'parameter' as const,
      type: printType(type),
    }));
    return { attributes, type: node.returns && printType(node.returns) };
  }
  if (node.kind !== 'type') return { rules };
  const { underlying } = node;
  if (underlying.kind === 'enumeration') return { type: 'ENUMERATION', items: underlying.items, rules };
  if (underlying.kind === 'select') return { type: 'SELECT', items: underlying.members.map(({ name }) => name), rules };
  return { type: printType(underlying), rules };
}

/** Each part that can differ, by its name in lower case, in a spelling that ignores layout and case. */
function partsOf(node: DeclarationNode): Map<string, { name: string; text: string }> {
  const { supertypes, attributes = [], type, items, rules = [] } = shapeOf(node);
  const parts: [string, unknown][] = [
    ['SUBTYPE OF', supertypes],
    ['TYPE', [type, items]],
    ...attributes.map((attribute): [string, unknown] => [attribute.name, attribute]),
    ...('where' in node ? node.where : []).map(({ expression }, at): [string, unknown] => [
      rules[at].toUpperCase(),
      printExpression(expression),
    ]),
  ];
  if (node.kind === 'function')
    parts.push(
      ['LOCAL', printDeclaration({ ...node, body: [] })],
      ['FUNCTION', printDeclaration({ ...node, locals: [] })],
    );
  return new Map(
    parts.map(([name, value]) => [name.toLowerCase(), { name, text: JSON.stringify(value ?? null).toLowerCase() }]),
  );
}

function differences(printed: DeclarationNode, official: DeclarationNode): string[] {
  const [ours, theirs] = [partsOf(printed), partsOf(official)];
  return [...new Map([...ours, ...theirs])]
    .filter(([key]) => ours.get(key)?.text !== theirs.get(key)?.text)
    .map(([, { name }]) => name);
}

function parseListing({ keyword, express }: Listing): SchemaNode | undefined {
  try {
    return parseExpress(keyword === 'SCHEMA' ? express : `SCHEMA printed;\n${express}\nEND_SCHEMA;`)[0];
  } catch (error) {
    if (error instanceof ExpressError) return undefined;
    throw error;
  }
}

export function readDeclarations(reading: Reading, prose: Line[]): void {
  const { declarations } = reading.facts;
  for (const listing of findListings(reading, prose)) {
    const place = placeOf(listing.start);
    const schema = parseListing(listing);
    // A schema's heading may go on to declare constants.
    const node = listing.keyword === 'SCHEMA' ? undefined : schema?.declarations[0];
    if (!schema) {
      const cell = reading.cell(place, { zh: '', id: listing.express.split(/[\s;(=]+/, 2).join(' ') });
      reading.record(cell, { reason: 'unreadable', candidates: [] }, 'mention');
    } else if (!node) {
      const references = schema.interfaces.map(({ schema, items = [] }) => ({
        schema: schema.name,
        names: items.map(({ name }) => name),
      }));
      declarations.push({ id: schema.name, kind: 'schema', ...place, references });
    } else if (!declarations.some(({ id }) => id === node.name)) {
      const official = listing.incomplete ? undefined : reading.lexicon.get(node.name)?.listing;
      declarations.push({
        id: node.name,
        kind: listing.keyword.toLowerCase() as PrintedDeclaration['kind'],
        ...place,
        ...shapeOf(node),
        incomplete: listing.incomplete || undefined,
        differences: official && differences(node, official),
      });
    }
  }
}

/** The labels of the propositions that the prose explains after a declaration. */
export function readPropositions({ facts }: Reading, prose: Line[]): void {
  for (const { line, text, clause } of prose) {
    const [, dash, label] = /^(- )?((?:WR|IP|UR)\d+) ?:/.exec(text) ?? [];
    if (!label || !(dash || /\p{Script=Han}/u.test(text))) continue;
    const owner = facts.declarations.findLast((declaration) => declaration.line < line)?.id;
    if (owner) facts.propositions.push({ owner, label, line, clause: clause?.number ?? null });
  }
}

import { expect, test } from 'vitest';
import { printDeclaration } from '../../../src/express/print.ts';
import { readSchema } from '../../../src/express/resolve.ts';
import { findDeclaration } from '../../../src/express/schema.ts';
import { linkNames } from '../../../src/highlight/link-names.ts';
import { NameIndex } from '../../../src/highlight/name-index.ts';
import { tokenize } from '../../../src/highlight/tokens.ts';

const schema = readSchema(`SCHEMA s;
  TYPE text = STRING; END_TYPE;
  TYPE side = ENUMERATION OF (left, right); END_TYPE;
  ENTITY point; dim : INTEGER; END_ENTITY;
  ENTITY curve; dim : INTEGER; points : LIST OF point; END_ENTITY;
  ENTITY note; text : text; on : curve; at : side;
  WHERE
    WR1 : on.dim = on.points[1].dim;
    WR2 : SIZEOF(QUERY(p <* on.points | p.dim > 2)) = 0;
    WR3 : (at <> side.left) AND (at <> right) AND (text <> 'point');
    WR4 : USEDIN(on, 'S.' + 'CURVE.POINTS')[1].dim = 2;
  END_ENTITY;
  FUNCTION first(curve : curve) : point; RETURN (curve.points[1]); END_FUNCTION;
END_SCHEMA;`);

/** The line that starts so, with each link written `text→target`. */
function linked(name, start) {
  const owner = findDeclaration(schema, name);
  const tokens = linkNames(
    tokenize(printDeclaration(owner.node), 'express'),
    new NameIndex(schema),
    'declaration',
    owner,
  );
  return tokens
    .map(({ text, target }) => (target ? `${text}→${[target.name, target.member].filter(Boolean).join('#')}` : text))
    .join('')
    .split('\n')
    .map((line) => line.trim())
    .find((line) => line.startsWith(start));
}

test.each([
  ['note', 'text→note#text : text→text;'],
  ['note', 'WR1→note#WR1 : on→note#on.dim→curve#dim = on→note#on.points→curve#points[1].dim→point#dim;'],
  ['note', 'WR2→note#WR2 : SIZEOF(QUERY(p <* on→note#on.points→curve#points | p.dim→point#dim > 2)) = 0;'],
  [
    'note',
    "WR3→note#WR3 : (at→note#at <> side→side.left→side#left) AND (at→note#at <> right→side#right) AND (text→note#text <> 'point');",
  ],
  ['note', "WR4→note#WR4 : USEDIN(on→note#on, 'S.' + 'CURVE→curve.POINTS→curve#points')[1].dim→curve#dim = 2;"],
  ['first', 'FUNCTION first→first(curve : curve→curve) : point→point;'],
  ['first', 'RETURN (curve.points→curve#points[1]);'],
])('links the names of %s: %s', (name, line) => {
  expect(linked(name, line.slice(0, 3))).toBe(line);
});

const styles = (code, lang) =>
  tokenize(code, lang).flatMap(({ text, style }) => (style ? `${style} ${text.trim()}` : []));

test('highlights EXPRESS in any letter case, with nested remarks', () => {
  expect(styles("entity end_x; (* a (* b *) c *) 'it''s' 1.E3 -- rest", 'express')).toEqual([
    'keyword entity',
    'comment (* a (* b *) c *)',
    "string 'it''s'",
    'number 1.E3',
    'comment -- rest',
  ]);
});

test('highlights Part 21', () => {
  expect(styles("#1=A2('#2',.T.,-1.5E2); /* x */", 'part21')).toEqual([
    'keyword #1',
    'name A2',
    "string '#2'",
    'number .T.',
    'number -1.5E2',
    'comment /* x */',
  ]);
});

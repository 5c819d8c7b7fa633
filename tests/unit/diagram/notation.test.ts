import { describe, expect, it } from 'vitest';
import { draw, drawFile, startingViewOf } from '../../../src/diagram/draw.ts';
import { outlineSchema } from '../../../src/diagram/from-schema.ts';
import { textWidth } from '../../../src/diagram/measure.ts';
import { readView, startingView, withBox, writeView } from '../../../src/diagram/view.ts';
import { readSchema } from '../../../src/express/resolve.ts';
import { geometryFaults, sceneOf } from '../../support/diagram-faults.ts';

const many = Array.from({ length: 30 }, (_, index) => `kind_${index}`);
const outline = outlineSchema(
  readSchema(`SCHEMA works;
USE FROM people (person); REFERENCE FROM dates (date);
TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
TYPE grid = LIST [2:?] OF ARRAY [1:3] OF UNIQUE size; END_TYPE;
TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE;
TYPE more_colour = ENUMERATION BASED_ON colour WITH (blue); END_TYPE;
TYPE anything = SELECT (part, colour); END_TYPE;
ENTITY part ABSTRACT SUPERTYPE OF (ONEOF (bolt, nut) AND bought);
  id : STRING; width, depth : OPTIONAL size; owner : person; made : date;
DERIVE area : REAL := width * depth;
INVERSE kits : SET [0:1] OF kit FOR parts;
UNIQUE ur1 : id;
END_ENTITY;
ENTITY bolt SUBTYPE OF (part); SELF\\part.width RENAMED diameter : size;
INVERSE bolt_kits : BAG OF kit FOR parts; END_ENTITY;
ENTITY nut SUBTYPE OF (part); END_ENTITY;
ENTITY bought SUBTYPE OF (part); END_ENTITY;
ENTITY bought_nut SUBTYPE OF (nut, bought); END_ENTITY;
ENTITY kit; parts : SET [1:?] OF part; spare : OPTIONAL kit; WHERE wr1 : SIZEOF(parts) < 9; END_ENTITY;
RULE few FOR (kit); WHERE wr1 : SIZEOF(kit) < 9; END_RULE;
END_SCHEMA;
SCHEMA crowd; ENTITY base; END_ENTITY; ${many.map((name) => `ENTITY ${name} SUBTYPE OF (base); END_ENTITY;`).join('')}
END_SCHEMA;`),
  { chineseName: (name, attribute) => (name === 'kit' ? (attribute ? '零件' : '<套件 & "箱">') : undefined) },
);

function picture(name, query = '') {
  const focus = outline.get(name);
  const view = readView(new URLSearchParams(query), startingViewOf(focus, 'en'));
  const scene = sceneOf(outline, focus, view);
  expect(geometryFaults(scene)).toEqual([]);
  const box = (name) => scene.boxes.find(({ node }) => node.name === name);
  const label = (text) => scene.labels.find(({ label }) => label.text === text);
  const circlesAt = ({ x, y, width, height }) =>
    scene.lines.filter(
      ({ circle: [cx, cy] = [] }) => cx >= x - 4 && cx <= x + width + 4 && cy >= y - 4 && cy <= y + height + 4,
    );
  return {
    focus,
    view,
    label,
    boxes: scene.boxes.map(({ node, caption }) => `${node.shape} ${caption.lines.map(({ text }) => text).join('')}`),
    labels: scene.labels.map(({ label }) => label.text),
    endingAt: (name) => circlesAt(box(name)).map(({ style }) => style),
  };
}

describe('EXPRESS-G', () => {
  it('gives each kind of definition its box and marks', () => {
    expect(picture('anything').boxes).toEqual(['select anything', 'entity (ABS) part', 'enumeration (EX) colour']);
    expect(picture('grid').boxes).toEqual(['type grid', 'type *size', 'simple REAL']);
    expect(picture('part').boxes).toEqual(expect.arrayContaining(['used people.person', 'referenced dates.date']));
    expect(picture('kit').boxes).toEqual(['entity *kit', 'entity (ABS) part', 'reference kit']);
  });

  it('puts the circle at the type, the member and the subtype', () => {
    const { endingAt } = picture('part');
    expect(['part', 'STRING', 'size', 'bolt'].map(endingAt)).toEqual([[], ['normal'], ['dashed', 'dashed'], ['thick']]);
    expect(picture('colour').endingAt('more_colour')).toEqual(['thick']);
    expect(picture('bought_nut').endingAt('bought_nut')).toEqual(['thick', 'thick']);
  });

  it('labels lines and forks', () => {
    expect(picture('part', 'show=derived').labels).toEqual(
      expect.arrayContaining(['*id', 'width', '(DER) area', '1', '&']),
    );
    expect(picture('grid').labels).toEqual(['L[2:?] *A[1:3]']);
    expect(picture('bolt').labels).toEqual(['(RT) width > diameter']);
    expect(picture('kit', 'labels=zh').labels).toContain('*零件 S[1:?]');
  });

  it('writes a direct inverse across the line from its attribute', () => {
    for (const name of ['part', 'kit']) {
      const { label } = picture(name, 'show=inverse');
      const [forward, inverse] = [label('*parts S[1:?]'), label('(INV) kits S[0:1]')];
      expect([inverse.x - forward.x, inverse.y - forward.y]).toEqual([0, 20]);
    }
  });

  it('gives an indirect inverse its own line, with the circle at its declarer', () => {
    const { labels, endingAt } = picture('bolt', 'show=inverse');
    expect(labels).toEqual(expect.arrayContaining(['(INV) bolt_kits B[0:?]', '(kit.parts)']));
    expect([endingAt('bolt').sort(), endingAt('kit')]).toEqual([['normal', 'thick'], []]);
  });

  it('draws every definition of a schema once in its overview, with lines between its entities', () => {
    const { boxes, endingAt } = picture('works');
    const own = boxes.filter((box) => /^(entity|type|select|enumeration) /.test(box)).map((box) => /\w+$/.exec(box)[0]);
    const defined = outline.items.filter(({ group }) => group === 'works').map(({ name }) => name);
    expect(own.sort()).toEqual(defined.sort());
    expect(['part', 'kit', 'people', 'dates'].map(endingAt)).toEqual([['normal'], ['dashed'], ['normal'], ['dashed']]);
  });

  it('folds a long list until asked', () => {
    expect(picture('base').boxes.slice(10)).toEqual(['entity kind_9', 'more 另有 20 个']);
    expect(picture('base', 'all=base.subtypes').boxes).toHaveLength(31);
  });
});

describe('names that could be confused', () => {
  function boxesOf(express, name) {
    const own = outlineSchema(readSchema(express));
    const focus = own.get(name);
    const { boxes } = sceneOf(own, focus, startingViewOf(focus, 'en'));
    return boxes.map(({ node, caption }) => `${node.shape} ${caption.lines.map(({ text }) => text).join('')}`);
  }

  it('gives a schema its overview when an entity bears its name', () => {
    const express = 'SCHEMA pipe; ENTITY pipe; END_ENTITY; ENTITY valve; END_ENTITY; END_SCHEMA;';
    expect(boxesOf(express, 'pipe.schema')).toEqual(['entity pipe', 'entity valve']);
    expect(boxesOf(express, 'pipe')).toEqual(['entity pipe']);
  });

  it('keeps a schema apart from the definition of its name that is taken from it', () => {
    const express = 'SCHEMA s; USE FROM person (person); ENTITY a; x : person; END_ENTITY; END_SCHEMA;';
    expect(boxesOf(express, 's')).toEqual(['schema s', 'schema person.schema', 'entity a', 'used person.person']);
  });

  it('draws what is not supplied once, in whatever letter case it is named', () => {
    const express = 'SCHEMA s; USE FROM p (b); USE FROM P (c); ENTITY a; x : b; y : B; END_ENTITY; END_SCHEMA;';
    expect(boxesOf(express, 's')).toEqual(['schema s', 'schema p', 'entity a', 'used p.b']);
  });

  it('takes a name that every object has for any other', () => {
    const express = 'SCHEMA s; USE FROM p; ENTITY a; x : constructor; END_ENTITY; END_SCHEMA;';
    expect(boxesOf(express, 'a')).toEqual(['entity a', 'used p.constructor']);
  });
});

it('folds a box at one press, though the view has since come to start it open', () => {
  const focus = outline.get('nut');
  const opened = { ...withBox(startingViewOf(focus, 'en'), 'part', true), show: ['inherited'] };
  const isOpen = (view) => sceneOf(outline, focus, view).boxes.find(({ node }) => node.name === 'part').node.isOpen;
  expect([opened, withBox(opened, 'part', false)].map(isOpen)).toEqual([true, false]);
});

it('says in words what it draws', () => {
  const { focus, view } = picture('part');
  expect(draw(outline, focus, view, { lang: 'en' }).sentences).toEqual(
    expect.arrayContaining([
      'part is an abstract entity.',
      'part has the optional attribute width, of type size.',
      'Subtypes of part: all of (one of (bolt, nut), bought).',
    ]),
  );
});

it('keeps names as text in a file', () => {
  const { focus, view } = picture('kit', 'labels=both');
  const file = drawFile(outline, focus, view, { lang: 'zh' });
  expect(file).toContain('&lt;套件 &amp; &quot;箱&quot;&gt;');
  expect(file).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
});

it('allows a Han character a full em', () => {
  expect(textWidth('映射项', 13)).toBeGreaterThanOrEqual(39);
});

it('writes to a URL only what the reader changed, and ignores nonsense in one', () => {
  const start = startingView('zh', true);
  const view = { ...withBox(withBox(start, 'a', true), 'b', false), show: [], zoom: 1.25 };
  const query = new URLSearchParams('q=1');
  writeView(query, view, start);
  expect(`${query}`).toBe('q=1&show=&open=a&fold=b&zoom=1.25');
  expect(readView(query, start)).toEqual(view);
  expect(readView(new URLSearchParams('labels=fr&zoom=1e9&show=referrers,x'), start)).toEqual(start);
});

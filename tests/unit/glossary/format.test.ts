import { describe, expect, it } from 'vitest';
import { nameCoverage } from '../../../src/dictionary/name-coverage.ts';
import { glossaryEntry, termSummary } from '../../../src/glossary/entries.ts';
import { listOf, parseLines } from '../../../src/glossary/lines.ts';
import { ruleSentences } from '../../../src/glossary/rules.ts';
import { sentenceOf } from '../../../src/glossary/sentences.ts';
import { departures, excusedTerms, termsIn } from '../../../src/glossary/term-base.ts';

describe('lines', () => {
  it('reads keys, fields and notes, whatever the line ends', () => {
    expect(parseLines('# heading\r\n\r\nIfcKerb|侧石 | 见 #1。 | See#1. # kerb: why\r\n', 'a.txt')).toEqual([
      { key: 'IfcKerb', fields: ['侧石', '见 #1。', 'See#1.'], note: 'kerb: why', place: 'content/glossary/a.txt:3' },
    ]);
  });

  it('splits synonyms at either semicolon', () => {
    expect(listOf('墙; 墙体；隔墙')).toEqual(['墙', '墙体', '隔墙']);
  });
});

describe('sentences', () => {
  it('fills a template with a list in each language', () => {
    expect(sentenceOf(['=either A B C'], 'here')).toEqual({
      zh: 'A、B 或 C 必须至少给出一个。',
      en: 'At least one of A, B or C must be given.',
    });
  });

  it('fills a template with a Chinese name', () => {
    expect(sentenceOf(['=relationship document'], 'here')?.zh).toContain('两个文档之间');
  });

  it.each([
    [['=nonesuch A'], 'here: templates.txt has no template "nonesuch"'],
    [['=needs A'], 'here: nothing fills {2} of the template "needs"'],
    [['只有中文。'], 'here: the English sentence is missing'],
  ])('names the place of the faulty line %s', (fields, message) => {
    expect(() => sentenceOf(fields, 'here')).toThrow(message);
  });

  it('gives each edition its own sentence where a label changes meaning', () => {
    const says = (edition) => ruleSentences(edition)['IfcDoorLiningProperties.WR31'].en;
    expect(says('ifc2x3')).toBe('If LiningThickness is given, LiningDepth must be given too.');
    expect(says('ifc4')).toBe('If LiningDepth is given, LiningThickness must be given too.');
  });
});

describe('entries', () => {
  it("shares a member's name between owners, unless one needs another sense", () => {
    expect(glossaryEntry('step', 'composite_curve.segments').zh).toBe('曲线段');
    expect(glossaryEntry('step', 'rectangular_composite_surface.segments').zh).toBe('曲面片');
  });

  it('numbers the rules that have no name', () => {
    expect(glossaryEntry('ifc2x3', 'IfcAxis2Placement3D.WR4').zh).toBe('形式限制 4');
    expect(glossaryEntry('step', 'product.UR1').zh).toBe('唯一性规则 1');
  });

  it('finds a property value in any letter case', () => {
    expect(glossaryEntry('ifc2x3', 'PEnum_FailPosition.NotKnown').zh).toBe('未知');
  });

  it('keeps a term apart from the entity that is spelt alike', () => {
    expect(termSummary('curve').en).toContain('parameter');
    expect(glossaryEntry('step', 'curve').summary.en).toContain('supertype');
  });

  it('has nothing for an unknown id', () => {
    expect(glossaryEntry('ifc4', 'constructor.toString')).toEqual({ synonyms: [] });
  });
});

describe('term base', () => {
  it('finds phrases before their words, in either style of identifier', () => {
    expect(termsIn('IfcCurtainWallType')).toEqual(['curtain wall']);
    expect(termsIn('b_spline_curve_with_knots')).toEqual(['b spline', 'curve', 'knot']);
  });

  it('accepts any recorded sense and no other word', () => {
    expect(departures('FlangeWidth', '翼缘宽度')).toEqual([]);
    expect(departures('FlangeWidth', '法兰宽度')).toEqual([]);
    expect(departures('FlangeWidth', '凸缘宽度')).toEqual(['flange']);
  });

  it('takes only a note with a reason as an excuse', () => {
    expect(excusedTerms('edge, curve: the trade says so')).toEqual(['edge', 'curve']);
    expect(excusedTerms('edge:')).toEqual([]);
  });
});

it('counts names by kind and source', () => {
  const terms = [
    { kind: 'type', zhSource: 'gb' },
    { kind: 'entity', zhSource: 'model-labelled' },
    { kind: 'entity', zhSource: null },
  ];
  expect(nameCoverage(terms)).toEqual({
    kinds: [
      { kind: 'entity', counts: { gb: 0, buildingsmart: 0, 'model-labelled': 1, none: 1, total: 2 } },
      { kind: 'type', counts: { gb: 1, buildingsmart: 0, 'model-labelled': 0, none: 0, total: 1 } },
    ],
    all: { gb: 1, buildingsmart: 0, 'model-labelled': 1, none: 1, total: 3 },
  });
});

// TextMate grammars for Shiki. In MDX, fence code as `express` or `part21`.
import type { LanguageRegistration } from 'shiki';

const anyOf = (words: string): string => `(?i)\\b(?:${words.trim().split(/\s+/).join('|')})\\b`;

const keywords = `
  ABSTRACT AGGREGATE ALIAS AND ANDOR ARRAY AS BAG BASED_ON BEGIN BINARY BOOLEAN BY CASE CONSTANT DERIVE DIV ELSE END
  END_ALIAS END_CASE END_CONSTANT END_ENTITY END_FUNCTION END_IF END_LOCAL END_PROCEDURE END_REPEAT END_RULE END_SCHEMA
  END_SUBTYPE_CONSTRAINT END_TYPE ENTITY ENUMERATION ESCAPE EXTENSIBLE FIXED FOR FROM FUNCTION GENERIC GENERIC_ENTITY IF
  IN INTEGER INVERSE LIKE LIST LOCAL LOGICAL MOD NOT NUMBER OF ONEOF OPTIONAL OR OTHERWISE PROCEDURE QUERY REAL REFERENCE
  RENAMED REPEAT RETURN RULE SCHEMA SELECT SELF SET SKIP STRING SUBTYPE SUBTYPE_CONSTRAINT SUPERTYPE THEN TO TOTAL_OVER
  TYPE UNIQUE UNTIL USE VAR WHERE WHILE WITH XOR`;

const builtIns = `
  ABS ACOS ASIN ATAN BLENGTH COS EXISTS EXP FORMAT HIBOUND HIINDEX INSERT LENGTH LOBOUND LOG LOG2 LOG10 LOINDEX NVL ODD
  REMOVE ROLESOF SIN SIZEOF SQRT TAN TYPEOF USEDIN VALUE VALUE_IN VALUE_UNIQUE`;

export const expressGrammar: LanguageRegistration = {
  name: 'express',
  scopeName: 'source.express',
  aliases: ['exp'],
  patterns: [
    { include: '#remark' },
    { name: 'comment.line.express', match: '--.*' },
    { name: 'string.quoted.express', begin: "'", end: "'" },
    { name: 'string.quoted.express', match: '"\\h*"' },
    { name: 'keyword.express', match: anyOf(keywords) },
    { name: 'keyword.function.express', match: `${anyOf(builtIns)}(?=\\s*\\()` },
    { name: 'constant.language.express', match: anyOf('TRUE FALSE UNKNOWN PI CONST_E') },
    { name: 'constant.numeric.express', match: '\\b\\d+(?:\\.\\d*(?:[eE][+-]?\\d+)?)?|%[01]+' },
  ],
  repository: {
    remark: { name: 'comment.block.express', begin: '\\(\\*', end: '\\*\\)', patterns: [{ include: '#remark' }] },
  },
};

export const part21Grammar: LanguageRegistration = {
  name: 'part21',
  scopeName: 'source.part21',
  aliases: ['p21', 'ifc', 'step', 'stp'],
  patterns: [
    { name: 'comment.block.part21', begin: '/\\*', end: '\\*/' },
    { name: 'string.quoted.part21', begin: "'", end: "'" },
    { name: 'string.quoted.part21', match: '"\\h*"' },
    { name: 'keyword.part21', match: '\\b(?:END-ISO-10303-21|ISO-10303-21|HEADER|ANCHOR|REFERENCE|DATA|ENDSEC)\\b' },
    { name: 'keyword.instance.part21', match: '[#@]\\d+' },
    { name: 'constant.language.part21', match: '\\.[A-Za-z_]\\w*\\.' },
    { name: 'entity.name.part21', match: '!?[A-Za-z_]\\w*' },
    { name: 'constant.numeric.part21', match: '[+-]?\\d+(?:\\.\\d*(?:[eE][+-]?\\d+)?)?' },
  ],
  repository: {},
};

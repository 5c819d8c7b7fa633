// What `import … from 'biaoda'` gives. All of it is public: add to it, but change and remove nothing.
export { type EditionId, editionIds } from '../editions/editions.ts';
export { InputError } from '../i18n/input-error.ts';
export type { Language } from '../i18n/language.ts';
export type { TermKind, ZhSource } from '../lookup/model.ts';
export type { TermRow } from '../lookup/results.ts';
export type { PlainInstance, PlainValue } from '../part21/plain.ts';
export type { FileReport, Finding, FindingKind, Severity } from '../validate/report.ts';
export { type DiagramOptions, drawDiagram } from './draw-diagram.ts';
export { type LookupOptions, lookup } from './lookup.ts';
export { type ParsedDeclaration, type ParsedSchema, parseExpress } from './parse-express.ts';
export { type ParsedFile, parsePart21 } from './parse-part21.ts';
export { type ValidateOptions, validate } from './validate.ts';

// The examples of one edition. None is handed out before the validator has passed it.
import type { KnownDefect } from '../editions/bundle.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import { descendantsOf } from '../express/inheritance.ts';
import type { Entity } from '../express/schema.ts';
import type { Language } from '../i18n/language.ts';
import { writeFile, writeInstance } from '../part21/write.ts';
import type { Finding } from '../validate/report.ts';
import type { Validator } from '../validate/validator.ts';
import { type Advice, Unbuildable } from './advice.ts';
import { type Generated, generate } from './generate.ts';
import type { Fields } from './spec.ts';

export interface Example extends Generated {
  edition: EditionId;
  /** The name for FILE_SCHEMA. */
  schemaName: string;
  /** Whether it is a lesson: written out, with notes. */
  isLesson: boolean;
}

/** The example with one change that breaks a rule. */
export interface Variant extends Generated {
  /** `Declarer.Label`. */
  rule: string;
}

/** What came of one attempt. It is an example when there are no faults. */
export interface Attempt {
  fields: Fields;
  isRich: boolean;
  example?: Example;
  faults: Pick<Finding, 'rule' | 'message'>[];
}

/** The instance lines, with the notes as comments. */
export function exampleText({ instances }: Generated, lang: Language): string {
  return instances
    .map((instance) => `${instance.note ? `/* ${instance.note[lang]} */\n` : ''}${writeInstance(instance)}`)
    .join('\n');
}

export function exampleFileName({ edition, subject }: Example): string {
  return `${subject.entity}.${isIfc(edition) ? 'ifc' : 'stp'}`;
}

/** A whole exchange file. Its notes are in English, because Part 21 comments have no escapes for Chinese. */
export function exampleFile(example: Example): string {
  return writeFile(example.schemaName, [exampleText(example, 'en')], exampleFileName(example));
}

export class Examples {
  readonly advice: Advice;
  readonly #validator: Validator;
  /** Published rules that a sound file cannot meet. Theirs are the only warnings that an example may have. */
  readonly #defects: Set<string | null>;
  readonly #attempts = new Map<Entity, Promise<Attempt>>();
  readonly #variants = new Map<Entity, Promise<Variant[]>>();

  constructor(advice: Advice, validator: Validator, defects: KnownDefect[]) {
    this.#defects = new Set(defects.map(({ rule }) => rule));
    this.advice = advice;
    this.#validator = validator;
  }

  /** The entity's own example or, if it is abstract, that of a subtype. */
  async of(entity: Entity): Promise<Example | undefined> {
    if (!entity.abstract) return (await this.attempt(entity)).example;
    const concrete = descendantsOf(entity).filter(({ abstract }) => !abstract);
    const usual = concrete.length > 0 ? String(this.advice.standIn(entity).$is).toLowerCase() : '';
    const rank = ({ name }: Entity): number =>
      name.toLowerCase() === usual ? 0 : this.advice.hints.lessons[name] ? 1 : 2;
    for (const subtype of concrete.toSorted((a, b) => rank(a) - rank(b))) {
      const { example } = await this.attempt(subtype);
      if (example) return example;
    }
    return undefined;
  }

  /** The first valid one of a lesson, a rich example and a plain one; else the last, with its faults. */
  attempt(entity: Entity): Promise<Attempt> {
    const attempt = this.#attempts.get(entity) ?? this.#firstValid(entity);
    this.#attempts.set(entity, attempt);
    return attempt;
  }

  /** Those of the written changes that break their rule in this edition. */
  variants(entity: Entity): Promise<Variant[]> {
    const variants = this.#variants.get(entity) ?? this.#breakRules(entity);
    this.#variants.set(entity, variants);
    return variants;
  }

  async #tryFields(entity: Entity, fields: Fields, isRich: boolean): Promise<Attempt & { made?: Example }> {
    const { edition } = this.advice;
    try {
      const schemaName = entity.scope.schema.name.toUpperCase();
      const made = {
        ...generate(this.advice, fields, isRich),
        edition,
        schemaName,
        isLesson: fields.$note !== undefined,
      };
      // Some entities exist only as a subtype or as part of a complex instance.
      made.subject.entity = entity.name;
      const { report } = await this.#validator.check(exampleFile(made));
      const faults = report.findings.filter(
        ({ severity, rule }) => severity === 'error' || (severity === 'warning' && !this.#defects.has(rule)),
      );
      return { fields, isRich, made, faults, example: faults.length === 0 ? made : undefined };
    } catch (error) {
      if (error instanceof Unbuildable) return { fields, isRich, faults: [{ rule: null, message: error.message }] };
      throw error;
    }
  }

  async #firstValid(entity: Entity): Promise<Attempt> {
    const lesson = this.advice.field(this.advice.hints.lessons, entity.name);
    const written = lesson && (await this.#tryFields(entity, { $is: entity.name, ...lesson }, false));
    if (written?.example) return written;
    const fields = { $is: this.advice.field(this.advice.hints.entities, entity.name)?.$is ?? entity.name };
    const rich = await this.#tryFields(entity, fields, true);
    return rich.example ? rich : this.#tryFields(entity, fields, false);
  }

  async #breakRules(entity: Entity): Promise<Variant[]> {
    const changes = Object.entries(this.advice.hints.breaks[entity.name] ?? {});
    const example = changes.length > 0 ? await this.of(entity) : undefined;
    if (!example) return [];
    const { fields, isRich } = await this.attempt(this.advice.entitiesNamed(example.subject.entity)[0]);
    const variants: Variant[] = [];
    for (const [labels, change] of changes) {
      const { made, faults } = await this.#tryFields(entity, { ...fields, ...change }, isRich);
      const rule = faults.find(({ rule }) => labels.split(' ').some((label) => rule?.endsWith(`.${label}`)))?.rule;
      if (!made || !rule || variants.some((variant) => variant.rule === rule)) continue;
      // The lesson's notes describe the valid example, so only the change's own note stays.
      const instances = made.instances.map((each) =>
        each.id === made.subject.id && change.$note ? each : { ...each, note: undefined },
      );
      variants.push({ ...made, instances, rule });
    }
    return variants;
  }
}

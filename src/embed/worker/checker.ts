// All that the worker does. Everything passed in or out is plain data.
import type { EditionBundle, PropertySetTemplate } from '../../editions/bundle.ts';
import type { EditionId } from '../../editions/editions.ts';
import { ExpressError } from '../../express/error.ts';
import { readSchema } from '../../express/resolve.ts';
import type { Schema } from '../../express/schema.ts';
import { loadWords } from '../../i18n/embed-loading.ts';
import { InputError } from '../../i18n/input-error.ts';
import type { Language } from '../../i18n/language.ts';
import { groupFindings } from '../../validate/group.ts';
import type { FileReport, Finding } from '../../validate/report.ts';
import { type CheckOptions, type CheckResult, type InstanceView, Validator } from '../../validate/validator.ts';
import { readBytes } from '../files/read.ts';
import { abridge } from './abridge.ts';
import { type EntityOutline, entityNames, outlineEntity } from './outline.ts';

/** An edition, or the text of the user's own schema. With neither, the file's header decides. */
export interface SchemaChoice {
  edition?: EditionId;
  express?: string;
}

export interface CheckSettings extends SchemaChoice {
  lang: Language;
  strict?: boolean;
  propertySets?: boolean;
}

export interface Verdict {
  report: FileReport;
  checked: boolean;
}

export type Excerpt = ReturnType<CheckResult['excerpt']>;

/** Files stay open for `explain` until they hold this many instances together. The last one always stays. */
const maxOpenInstances = 2_000_000;
const maxSchemas = 8;

export class Checker {
  readonly #validator: Validator;
  readonly #loadBundle: (edition: EditionId) => Promise<EditionBundle>;
  readonly #schemas = new Map<string, Schema>();
  readonly #open = new Map<number, CheckResult>();

  constructor(
    edition: (edition: EditionId) => Promise<EditionBundle>,
    propertySets: (edition: EditionId) => Promise<PropertySetTemplate[]>,
  ) {
    this.#loadBundle = edition;
    this.#validator = new Validator({ edition: (id) => edition(id), propertySets: (id) => propertySets(id) });
  }

  async check(text: string, settings: CheckSettings): Promise<Verdict> {
    const { report, checked } = await this.#check(text, settings);
    return { report, checked };
  }

  async instances(text: string, settings: CheckSettings, limit: number): Promise<InstanceView[]> {
    const result = await this.#check(text, settings);
    return result
      .instanceIds()
      .slice(0, limit)
      .flatMap((id) => result.explain(id) ?? [])
      .map(abridge);
  }

  async entityNames(choice: SchemaChoice, partial: boolean): Promise<string[]> {
    return entityNames(await this.#schema(choice), partial);
  }

  async outline(choice: SchemaChoice, keyword: string, partial: boolean): Promise<EntityOutline | undefined> {
    const schema = await this.#schema(choice);
    const outline = outlineEntity(schema, keyword, partial);
    if (outline || !choice.edition) return outline;
    const { shortNames } = await this.#loadBundle(choice.edition);
    return outlineEntity(schema, shortNames[keyword.toUpperCase()] ?? '', partial);
  }

  /** Checks a file and keeps it under the key. The findings are left out, to be fetched a slice at a time. */
  async open(key: number, file: File, settings: CheckSettings, onProgress?: (part: number) => void): Promise<Verdict> {
    this.#open.delete(key);
    let held = [...this.#open.values()].reduce((sum, { report }) => sum + report.instances, 0);
    for (const [oldest, { report }] of this.#open) {
      if (held <= maxOpenInstances) break;
      held -= report.instances;
      this.#open.delete(oldest);
    }
    const bytes = await readBytes(file);
    let percent = 0;
    const result = await this.#check(bytes, {
      ...settings,
      file: file.name,
      onProgress: (part) => {
        if (part * 100 < percent + 1) return;
        percent = Math.floor(part * 100);
        onProgress?.(part);
      },
    });
    this.#open.set(key, result);
    return { report: { ...result.report, findings: [] }, checked: result.checked };
  }

  isOpen(key: number): boolean {
    return this.#open.has(key);
  }

  close(key: number): void {
    this.#open.delete(key);
  }

  findings(key: number, from: number, count: number): Finding[] {
    return this.#open.get(key)?.report.findings.slice(from, from + count) ?? [];
  }

  /** The findings gathered by fault, as their indices. */
  faults(key: number): number[][] {
    const findings = this.#open.get(key)?.report.findings ?? [];
    const indices = new Map(findings.map((finding, index) => [finding, index]));
    return groupFindings(findings).map((group) => group.map((finding) => indices.get(finding) ?? 0));
  }

  explain(key: number, id: number): InstanceView | undefined {
    const instance = this.#open.get(key)?.explain(id);
    return instance && abridge(instance);
  }

  excerpt(key: number, index: number): Excerpt | undefined {
    const result = this.#open.get(key);
    return result?.excerpt(result.report.findings[index]);
  }

  async #check(input: string | Uint8Array, options: CheckOptions): Promise<CheckResult> {
    try {
      return await this.#validator.check(input, options);
    } catch (error) {
      // A line number alone would be taken for one of the model's.
      throw error instanceof ExpressError ? new InputError(loadWords.faultySchema(error.text)) : error;
    }
  }

  async #schema({ edition, express }: SchemaChoice): Promise<Schema> {
    const key = express ?? edition ?? '';
    const known = this.#schemas.get(key);
    if (known) return known;
    const texts = express !== undefined ? [express] : edition ? (await this.#loadBundle(edition)).express : [];
    const schema = readSchema(...texts);
    if (this.#schemas.size >= maxSchemas) this.#schemas.clear();
    this.#schemas.set(key, schema);
    return schema;
  }
}

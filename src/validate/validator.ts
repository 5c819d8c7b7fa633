import type { EditionBundle, PropertySetTemplate } from '../editions/bundle.ts';
import { type EditionId, isIfc } from '../editions/editions.ts';
import type { Language } from '../i18n/language.ts';
import { Part21File } from '../part21/file.ts';
import { excerptAt } from '../part21/places.ts';
import { unpackModel } from '../part21/unpack.ts';
import { checkRecords } from './check-records.ts';
import { type Checker, editionChecker, ownChecker } from './checker.ts';
import { checkPropertySets } from './checks/property-sets.ts';
import { choiceFindings, editionOf, governanceOf } from './choose-schema.ts';
import { finishFindings } from './findings.ts';
import { readHeader } from './header.ts';
import { type InstanceView, viewInstance } from './instance-view.ts';
import { Population } from './model/population.ts';
import { Shapes } from './model/shape.ts';
import { readFaults } from './read-faults.ts';
import type { FileReport, Finding } from './report.ts';

export type { InstanceView };

/** Where a validator gets its schemas: from disk in the command, over HTTP in a browser. */
export interface Loader {
  edition: (edition: EditionId) => Promise<EditionBundle>;
  propertySets: (edition: EditionId) => Promise<PropertySetTemplate[]>;
}

export interface CheckOptions {
  /** The name to put in the report. */
  file?: string;
  lang?: Language;
  /** Overrides FILE_SCHEMA, and lets bare instance lines be checked. */
  edition?: EditionId;
  /** The text of a schema to use instead of an edition. */
  express?: string;
  /** Makes warnings errors. */
  strict?: boolean;
  propertySets?: boolean;
  onProgress?: (fraction: number) => void;
}

export interface CheckResult {
  report: FileReport;
  /** False when there was no schema to check against, so that only the syntax was. */
  checked: boolean;
  explain: (id: number) => InstanceView | undefined;
  instanceIds: () => number[];
  /** The line of a finding, split at its place. */
  excerpt: (finding: Finding) => { before: string; from: string };
}

const readingShare = 0.35;

/** Checks Part 21 files. Each schema is loaded once, and what is compiled for one file serves the next. */
export class Validator {
  private readonly loader: Loader;
  private readonly checkers = new Map<EditionId, Promise<Checker>>();
  private readonly templates = new Map<EditionId, Promise<PropertySetTemplate[]>>();
  private readonly own = new Map<string, Checker>();

  constructor(loader: Loader) {
    this.loader = loader;
  }

  /** Throws an `InputError` when the input is not Part 21 at all, or `express` is not EXPRESS. */
  async check(input: string | Uint8Array, options: CheckOptions = {}): Promise<CheckResult> {
    const { lang = 'en', strict = false, express, onProgress } = options;
    const isOwn = express !== undefined;
    const own = isOwn ? this.ownChecker(express) : undefined;
    const bytes = unpackModel(typeof input === 'string' ? new TextEncoder().encode(input) : input);
    const file = new Part21File(
      bytes,
      onProgress && ((fraction) => onProgress(readingShare * fraction)),
      typeof input === 'string' ? 'utf-8' : undefined,
    );
    const header = readHeader(file);
    const edition = options.edition ?? editionOf(header);
    const checker =
      own ??
      (edition &&
        (await cached(this.checkers, edition, async () => editionChecker(await this.loader.edition(edition)))));
    const usable = checker?.coverage === 'none' ? undefined : checker;
    const wantsTemplates = options.propertySets && usable && !isOwn && edition && isIfc(edition);
    const templates = wantsTemplates
      ? await cached(this.templates, edition, () => this.loader.propertySets(edition))
      : undefined;

    // Nothing below waits, so checks of several files never interleave.
    const progress =
      onProgress && ((fraction: number): void => onProgress(readingShare + (1 - readingShare) * fraction));
    const context =
      usable && checkRecords(usable, file, file.data, governanceOf(file, header, usable, isOwn), progress);
    if (context && templates) checkPropertySets(context, templates);
    const population = context?.population ?? new Population(file, file.data, new Shapes());
    const drafts = [
      readFaults(file, context?.population),
      header.drafts,
      choiceFindings(header, checker, isOwn),
      context?.drafts ?? [],
    ].flat();
    const offsets = finishFindings(drafts, file, {
      lang,
      strict,
      pagesOf: checker?.hasPages ? edition : undefined,
    });
    const findings = [...offsets.keys()];
    onProgress?.(1);
    return {
      report: {
        file: options.file ?? '',
        edition: checker?.name ?? null,
        instances: file.data.count - file.externalCount,
        valid: !findings.some(({ severity }) => severity === 'error'),
        complete: !findings.some(({ severity }) => severity === 'unchecked'),
        findings,
      },
      checked: context !== undefined,
      explain: (id) => viewInstance(population, id),
      instanceIds: () => [...new Set(file.data.ids.subarray(0, file.data.count))],
      excerpt: (finding) => excerptAt(file, offsets.get(finding) ?? 0),
    };
  }

  private ownChecker(express: string): Checker {
    const checker = this.own.get(express) ?? ownChecker(express);
    // Someone typing a schema makes a new one at every keystroke.
    if (this.own.size > 24) this.own.clear();
    this.own.set(express, checker);
    return checker;
  }
}

/** A load that failed is forgotten, so that the next check tries again. */
function cached<Loaded>(
  cache: Map<EditionId, Promise<Loaded>>,
  edition: EditionId,
  load: () => Promise<Loaded>,
): Promise<Loaded> {
  const loading = cache.get(edition) ?? load();
  cache.set(edition, loading);
  loading.catch(() => cache.delete(edition));
  return loading;
}

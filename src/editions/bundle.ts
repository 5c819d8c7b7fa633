import type { Bilingual } from '../i18n/language.ts';
import type { EditionId } from './editions.ts';

/** A rule of a published schema that is mistyped, or that no ordinary file can meet. */
export interface KnownDefect {
  /** `Declarer.Label`. */
  rule: string;
  /** An EXPRESS condition on SELF. When given, only instances that meet it are excused. */
  when?: string;
  reason: Bilingual;
}

/** What is known about a rule beyond its EXPRESS. */
export interface RuleNote {
  /** What must hold, in plain words. A finding leads with it. */
  says?: Bilingual;
  /** The GB clause that states it, such as `GB/T 51447—2021 7.12.3-2`. */
  cites?: string;
}

/** A provision of a GB standard that the schema does not state. Breaking it is a warning. */
export interface Provision extends RuleNote {
  entity: string;
  /** Its clause, which labels the finding. */
  label: string;
  /** An EXPRESS expression on SELF that must not be FALSE. */
  condition: string;
}

/** All that the validator needs for one edition. Plain JSON, so that a browser can fetch it. */
export interface EditionBundle {
  edition: EditionId;
  /** `official`: the published schema. `partial`: what this project states itself. `none`: no schema at hand. */
  coverage: 'official' | 'partial' | 'none';
  /** Whether the schema lists every entity and type of the edition, so that any other name is a fault. */
  listsAllEntities: boolean;
  /** EXPRESS texts, for `readSchema`. */
  express: string[];
  /** Short name to entity name, both in capitals. */
  shortNames: Record<string, string>;
  defects: KnownDefect[];
  provisions: Provision[];
  /** By `Declarer.Label`. */
  notes: Record<string, RuleNote>;
  /** Whether the site has pages that findings can link to. */
  hasPages: boolean;
}

/** The standard property and quantity sets of an IFC edition. */
export interface PropertySetTemplate {
  name: string;
  kind: 'pset' | 'qto';
  /** Set when it does not come from the official file, so that it may lack properties. */
  partial?: boolean;
  /** Such as PSET_TYPEDRIVENOVERRIDE. */
  templateType?: string;
  applicableTo: { entity: string; predefinedType?: string }[];
  /** The official English definition. */
  definition?: string;
  /** buildingSMART's own Chinese name. */
  zh?: string;
  properties: PropertyTemplate[];
}

export interface PropertyTemplate {
  name: string;
  /** Such as P_SINGLEVALUE, P_ENUMERATEDVALUE, P_COMPLEX or Q_LENGTH. */
  templateType: string;
  dataType?: string;
  /** The type of the defined values of a table. */
  secondaryDataType?: string;
  /** The name is missing without the official files. */
  enumeration?: { name?: string; items: string[] };
  definition?: string;
  zh?: string;
  /** The members of a complex property. */
  properties?: PropertyTemplate[];
}

// The validator's result. The names and meanings here are public.

export type Severity = 'error' | 'warning' | 'unchecked';

export type FindingKind =
  | 'syntax'
  | 'header'
  | 'encoding'
  | 'unknown-entity'
  | 'attribute-count'
  | 'missing'
  | 'type'
  | 'enumeration'
  | 'bounds'
  | 'width'
  | 'duplicate'
  | 'reference'
  | 'abstract'
  | 'complex'
  | 'inverse'
  | 'unique'
  | 'where'
  | 'rule'
  | 'property-set';

export interface Finding {
  severity: Severity;
  kind: FindingKind;
  /** `Declarer.Label` of a WHERE, UNIQUE or global rule, or `Set.Property` of a property's template. */
  rule: string | null;
  instance: number | null;
  entity: string | null;
  attribute: string | null;
  /** From 1. A finding about the file as a whole stands at its start. */
  line: number;
  column: number;
  message: string;
  /** Relative to the site's root. Null when the site has no page for the rule. */
  href: string | null;
}

export interface FileReport {
  file: string;
  /** An edition, the name of the user's own schema, or null when none could be chosen. */
  edition: string | null;
  instances: number;
  /** No finding is an error. */
  valid: boolean;
  /** No finding is `unchecked`, so every rule of the edition was evaluated. */
  complete: boolean;
  findings: Finding[];
}

export interface Report {
  files: FileReport[];
}

// The types of `import 'biaoda/elements'`. It stands alone, because the package holds none of the sources around it.

export interface BiaodaFinding {
  severity: 'error' | 'warning' | 'unchecked';
  kind: string;
  rule: string | null;
  instance: number | null;
  entity: string | null;
  attribute: string | null;
  line: number;
  column: number;
  message: string;
  href: string | null;
}

export interface BiaodaReport {
  file: string;
  edition: string | null;
  instances: number;
  valid: boolean;
  complete: boolean;
  findings: BiaodaFinding[];
}

export interface BiaodaValidatorElement extends HTMLElement {
  /** The Part 21 text. Setting it checks again. */
  value: string;
  /** EXPRESS text to check against, in place of the `edition` and `schema` attributes. */
  schemaText: string | null;
  /** Null before the first verdict, and when none could be given. */
  readonly report: BiaodaReport | null;
}

declare global {
  interface HTMLElementTagNameMap {
    'biaoda-validator': BiaodaValidatorElement;
  }
  interface GlobalEventHandlersEventMap {
    'biaoda-report': CustomEvent<BiaodaReport>;
  }
}

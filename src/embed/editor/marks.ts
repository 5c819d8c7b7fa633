import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { type EditorState, type Line, StateEffect, StateField, type TransactionSpec } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import type { Severity } from '../../validate/report.ts';

export interface Mark {
  line: number;
  column: number;
  severity: Severity;
  message: string;
}

const maxMarks = 1000;
const setLines = StateEffect.define<DecorationSet>();

export const faultyLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (lines, { effects, changes }) => effects.find((effect) => effect.is(setLines))?.value ?? lines.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export function nearestLine({ doc }: EditorState, line: number): Line {
  return doc.line(Math.max(1, Math.min(line, doc.lines)));
}

/** Tints each faulty line, and underlines it from the fault on, with the message as a tooltip. */
export function markEffects(state: EditorState, marks: readonly Mark[]): TransactionSpec[] {
  const diagnostics: Diagnostic[] = [];
  const worst = new Map<number, Severity>();
  for (const { line, column, severity, message } of marks.slice(0, maxMarks)) {
    if (severity === 'unchecked') continue;
    const { from, to } = nearestLine(state, line);
    diagnostics.push({ from: Math.max(from, Math.min(from + column - 1, to - 1)), to, severity, message });
    if (worst.get(from) !== 'error') worst.set(from, severity);
  }
  const lines = [...worst].map(([from, severity]) => Decoration.line({ class: `cm-line-${severity}` }).range(from));
  return [setDiagnostics(state, diagnostics), { effects: setLines.of(Decoration.set(lines, true)) }];
}

// Words the finding for a rule that is false, and decides whether something excuses it.
import type { KnownDefect } from '../../editions/bundle.ts';
import { joinTexts, ruleFaults } from '../../i18n/findings.ts';
import { toLogical } from '../evaluate/values.ts';
import { type CompiledRule, holds, parseCondition } from './compiled-rule.ts';
import type { Context, Fault } from './context.ts';

const maxQuotedLength = 240;

function excuses(defect: KnownDefect, { environment, frame, name }: CompiledRule): boolean {
  if (defect.rule.toLowerCase() !== name.toLowerCase()) return false;
  const { when } = defect;
  if (!when) return true;
  const { program } = environment;
  const condition = program.once(defect, () => environment.compile(parseCondition(when)));
  return holds((given) => toLogical(condition(given)) === true, frame, program) === true;
}

function holdsIgnoringCase({ code, frame, environment: { program } }: CompiledRule): boolean {
  if (!program.run.sawCaseSlip) return false;
  program.run.ignoreCase = true;
  const result = holds(code, frame, program);
  program.run.ignoreCase = false;
  return result === true;
}

export function brokenRule({ checker }: Context, compiled: CompiledRule): Pick<Fault, 'text' | 'severity'> {
  const { name, provision } = compiled;
  const { says, cites } = provision ?? checker.notes[name] ?? {};
  const defect = checker.defects.find((known) => excuses(known, compiled));
  const excuse = defect ? ruleFaults.defect(defect.reason) : holdsIgnoringCase(compiled) && ruleFaults.caseSlip;
  const found = compiled.found();
  const quotes = !provision && (!checker.hasPages || compiled.text.length <= maxQuotedLength);
  const lead = joinTexts(
    ' ',
    says,
    provision ? ruleFaults.provision(cites ?? name) : ruleFaults.broken(name),
    !provision && cites && ruleFaults.cites(cites),
  );
  return {
    severity: excuse || provision ? 'warning' : 'error',
    text: joinTexts(
      '\n',
      { en: lead.en, zh: lead.zh.replaceAll('。 ', '。') },
      quotes && ruleFaults.requires(compiled.text),
      found.length > 0 && ruleFaults.found(found),
      excuse,
    ),
  };
}

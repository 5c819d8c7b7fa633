import type { Part21File } from '../part21/file.ts';
import type { Records } from '../part21/records.ts';
import type { Checker } from './checker.ts';
import { checkAttributes } from './checks/attributes.ts';
import { Context } from './checks/context.ts';
import { checkEntities, type Governance } from './checks/entities.ts';
import { checkGlobalRules } from './checks/global-rules.ts';
import { type Suspended, settleSuspended } from './checks/holes.ts';
import { checkInstances, checkValueRules } from './checks/instances.ts';
import { checkUniqueRules } from './checks/unique.ts';
import { Run } from './evaluate/run.ts';
import { Population } from './model/population.ts';

/** Runs every check of a schema on records. Each step relies on the faults that those before it have marked. */
export function checkRecords(
  checker: Checker,
  file: Part21File,
  records: Records,
  governance: Governance,
  onProgress?: (fraction: number) => void,
): Context {
  const population = new Population(file, records, checker.program.shapes);
  const context = new Context(checker, population);
  checker.program.run = new Run(population);
  checkEntities(context, governance);
  checkAttributes(context);
  checkValueRules(context);
  // A remembered result may have read a value that has since proved faulty.
  checker.program.run.forget();
  const suspended: Suspended[] = [];
  if (context.holes.length > 0) context.suspended = suspended;
  checkInstances(context, onProgress && ((fraction) => onProgress(0.25 + 0.65 * fraction)));
  checkUniqueRules(context);
  checkGlobalRules(context);
  context.suspended = undefined;
  settleSuspended(context.holes, suspended, checker.program.run);
  return context;
}

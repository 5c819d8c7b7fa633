import { ExpressError } from '../express/error.ts';
import { readSchema } from '../express/resolve.ts';
import type { Declaration } from '../express/schema.ts';
import { compiledRule } from './checks/compiled-rule.ts';
import { compileGlobalRule } from './checks/global-rules.ts';
import { derivedReader } from './evaluate/attributes.ts';
import { compileAlgorithm, createProgram } from './evaluate/compile-algorithm.ts';
import { Environment } from './evaluate/environment.ts';
import type { Program } from './evaluate/program.ts';

function compileDeclaration(declaration: Declaration, program: Program): void {
  if (declaration.kind === 'constant') new Environment(program, declaration.scope).compile(declaration.node.value);
  else if (declaration.kind === 'function') compileAlgorithm(declaration, program);
  else if (declaration.kind === 'rule') compileGlobalRule(declaration, program);
  else for (const rule of declaration.where) compiledRule(rule, program);
  if (declaration.kind === 'entity') for (const attribute of declaration.attributes) derivedReader(attribute, program);
  if ('inner' in declaration)
    for (const nested of declaration.inner.names.values()) compileDeclaration(nested, program);
}

/** The faults of EXPRESS texts: the first in their syntax or declarations, or else all in their rules and functions. */
export function inspectSchema(...sources: string[]): { faults: ExpressError[]; isReadable: boolean } {
  try {
    const program = createProgram(readSchema(...sources));
    for (const declaration of program.schema.declarations) compileDeclaration(declaration, program);
    return { faults: [...new Map(program.faults.map((fault) => [fault.message, fault])).values()], isReadable: true };
  } catch (error) {
    if (error instanceof ExpressError) return { faults: [error], isReadable: false };
    throw error;
  }
}

export function schemaFaults(...sources: string[]): ExpressError[] {
  return inspectSchema(...sources).faults;
}

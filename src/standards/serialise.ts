import { type Facts, factsSchema } from './facts.ts';

function layOut(value: unknown, indent: string): string {
  const nests = (item: unknown): boolean => Array.isArray(item) && item.some((each) => each?.line !== undefined);
  const inner = `${indent}  `;
  if (Array.isArray(value) && nests(value))
    return `[\n${value.map((item) => inner + layOut(item, inner)).join(',\n')}\n${indent}]`;
  if (typeof value !== 'object' || value === null || !Object.values(value).some(nests)) return JSON.stringify(value);
  const fields = Object.entries(value).filter(([, item]) => item !== undefined);
  if (indent) return `{${fields.map(([key, item]) => `"${key}":${layOut(item, indent)}`).join(',')}}`;
  return `{\n${fields.map(([key, item]) => `${inner}"${key}": ${layOut(item, inner)}`).join(',\n')}\n}`;
}

/** Checked against the model, with one fact on each line, so that a change makes a small diff. */
export function serialiseFacts(facts: Facts): string {
  return `${layOut(factsSchema.parse(facts), '')}\n`;
}

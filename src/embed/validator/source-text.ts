/** The text between an element's tags, without the blank lines and common indentation that HTML puts around it. */
export function dedent(content: string): string {
  const lines = content.trimEnd().split(/\r\n?|\n/);
  const first = lines.findIndex((line) => line.trim() !== '');
  if (first < 0) return '';
  let indent = Number.POSITIVE_INFINITY;
  for (const line of lines) if (line.trim()) indent = Math.min(indent, line.search(/\S/));
  return lines
    .slice(first)
    .map((line) => line.slice(indent))
    .join('\n');
}

interface Gap {
  at: number;
  /** Lower is a better place to break: shallow in brackets, and at a weak operator. */
  cost: number;
  /** An opening bracket, after which the break adds white space instead of replacing it. */
  opens: boolean;
}

function gapsOf(text: string): Gap[] {
  const gaps: Gap[] = [];
  let depth = 0;
  let quoted = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "'") quoted = !quoted;
    if (quoted) continue;
    if ('([{'.includes(character)) {
      const afterName = at > 0 && /\w/.test(text[at - 1]);
      if (afterName && character === '(' && text[at + 1] !== ')')
        gaps.push({ at: at + 1, cost: depth * 3 + 30, opens: true });
      depth++;
    } else if (')]}'.includes(character)) depth--;
    else if (character === ' ') {
      const after = text.slice(at + 1, at + 6);
      const before = text.slice(Math.max(0, at - 2), at);
      if (/^(OR|XOR|ANDOR|AND|FOR)\b/.test(after) || before === ' |') gaps.push({ at, cost: depth * 3, opens: false });
      else if (/[,;]$|:=/.test(before) || after.startsWith('|| ')) gaps.push({ at, cost: depth * 3 + 1, opens: false });
      else if (/^(IN|[+*-]|:=:|:<>:|:) /.test(after)) gaps.push({ at, cost: depth * 3 + 8, opens: false });
    }
  }
  return gaps;
}

/** Breaks one line of EXPRESS at its weakest joints so that it fits the width where it can. */
export function wrapLine(line: string, width: number): string {
  if (line.length <= width) return line;
  const margin = line.length - line.trimStart().length;
  const gaps = gapsOf(line);
  const lines: string[] = [];
  let start = 0;
  let prefix = '';
  while (prefix.length + line.length - start > width) {
    const limit = start + width - prefix.length;
    const ahead = gaps.filter(({ at }) => at > Math.max(start, margin) + 16);
    const fitting = ahead.filter(({ at }) => at <= limit);
    const gap = fitting.length > 0 ? fitting.reduce((best, next) => (next.cost <= best.cost ? next : best)) : ahead[0];
    if (!gap) break;
    lines.push(prefix + line.slice(start, gap.at));
    start = gap.opens ? gap.at : gap.at + 1;
    prefix = ' '.repeat(margin + 2);
  }
  return [...lines, prefix + line.slice(start)].join('\n');
}

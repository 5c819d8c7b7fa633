const classes: Record<string, RegExp> = { '@': /[A-Za-z]/, '^': /[A-Z]/, '#': /\d/, '?': /./su };

/** The LIKE operator (clause 12.2.5). Follows all ways through the pattern at once, so it never backtracks. */
export function like(text: string, pattern: string): boolean {
  const characters = [...text];
  const symbols = [...pattern];
  let positions = new Set([0]);
  for (let index = 0; index < symbols.length && positions.size > 0; index++) {
    const negated = symbols[index] === '!' && index + 1 < symbols.length;
    if (negated) index++;
    const escaped = symbols[index] === '\\' && index + 1 < symbols.length;
    if (escaped) index++;
    const symbol = symbols[index];
    const special = escaped ? '' : symbol;
    const next = new Set<number>();
    for (const position of positions) {
      if (special === '&') next.add(characters.length);
      else if (special === '*')
        for (let end = position; end <= characters.length && !next.has(end); end++) next.add(end);
      else if (special === '$') {
        const space = characters.indexOf(' ', position);
        next.add(space < 0 ? characters.length : space);
      } else if (position < characters.length) {
        const matches = classes[special]?.test(characters[position]) ?? characters[position] === symbol;
        if (matches !== negated) next.add(position + 1);
      }
    }
    positions = next;
  }
  return positions.has(characters.length);
}

/** Users' text with its control and direction characters spelt out, so that it cannot drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\t\n -~\u00a0-\u2029\u202f-\u2065\u206a-\uffff]/g, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

const sliceLength = 500;

/** As `JSON.stringify(value, null, 2)`, in pieces: a million findings would not fit in one string. */
function writeJson(value: unknown, indent: string, write: (text: string) => void): void {
  const isContainer = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
  if (Array.isArray(value) && value.length > sliceLength) {
    for (let start = 0; start < value.length; start += sliceLength) {
      const members = JSON.stringify(value.slice(start, start + sliceLength), null, 2).slice(1, -2);
      write((start === 0 ? '[' : ',') + members.replaceAll('\n', `\n${indent}`));
    }
    write(`\n${indent}]`);
  } else if (isContainer && indent.length <= 6) {
    const entries = Object.entries(value).filter(([, member]) => member !== undefined);
    write(Array.isArray(value) ? '[' : '{');
    entries.forEach(([key, member], index) => {
      write(`${index > 0 ? ',' : ''}\n${indent}  ${Array.isArray(value) ? '' : `${JSON.stringify(key)}: `}`);
      writeJson(member, `${indent}  `, write);
    });
    write(`\n${indent}${Array.isArray(value) ? ']' : '}'}`);
  } else write(JSON.stringify(value, null, 2).replaceAll('\n', `\n${indent}`));
}

/** A result as JSON. The escapes of `printable` are JSON's own, so the values are unchanged. */
export function printJson(value: unknown): void {
  let pending = '';
  writeJson(value, '', (text) => {
    pending += text;
    if (pending.length < 1 << 16) return;
    process.stdout.write(printable(pending));
    pending = '';
  });
  print(pending);
}

/** Progress or a warning, on standard error. */
export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

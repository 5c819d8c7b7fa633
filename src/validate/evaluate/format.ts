// The built-in function FORMAT (clause 15.9).

const symbolicPattern = /^([+-]?)(0?)(\d+)(?:\.(\d+))?([IFE])$/i;

function symbolic(value: number, [, sign, zero, width, decimals, type]: RegExpExecArray): string {
  const places = Math.min(Number(decimals ?? (type.toUpperCase() === 'F' ? 2 : Math.max(Number(width) - 7, 0))), 100);
  const size = Math.abs(value);
  let digits = size.toFixed(type.toUpperCase() === 'I' ? 0 : places);
  if (type.toUpperCase() === 'E') {
    const [mantissa, exponent] = size.toExponential(places).split('e');
    const power = Number(exponent) + (zero && size > 0 ? 1 : 0);
    const shown = zero ? (size / 10 ** power).toFixed(places) : mantissa;
    digits = `${shown}E${power < 0 ? '-' : '+'}${String(Math.abs(power)).padStart(2, '0')}`;
  }
  const lead = value < 0 ? '-' : sign === '+' ? '+' : ' ';
  const length = Math.min(Number(width), 1000);
  return zero && type.toUpperCase() !== 'E'
    ? lead + digits.padStart(length - 1, '0')
    : (lead + digits).padStart(length);
}

function picture(value: number, format: string): string {
  const commaIsPoint = format.includes('.') && format.lastIndexOf(',') > format.lastIndexOf('.');
  const point = format.lastIndexOf(commaIsPoint ? ',' : '.');
  const [before, after] = point < 0 ? [format, ''] : [format.slice(0, point), format.slice(point)];
  const [whole, fraction = ''] = Math.abs(value)
    .toFixed(Math.min(after.split('#').length - 1, 100))
    .split('.');
  const digits = [...whole];
  const decimals = [...fraction];
  const signed = (character: string): string => {
    if (character === '+') return value < 0 ? '-' : '+';
    return '-()'.includes(character) && value >= 0 ? ' ' : character;
  };
  const head = [...before].reverse().map((character) => {
    if (character === '#') return digits.pop() ?? ' ';
    return '.,'.includes(character) && digits.length === 0 ? ' ' : signed(character);
  });
  const tail = [...after].map((character) => (character === '#' ? (decimals.shift() ?? '0') : signed(character)));
  return digits.join('') + head.reverse().join('') + tail.join('');
}

export function formatNumber(value: number, format: string): string {
  const match = symbolicPattern.exec(format || (Number.isInteger(value) ? '7I' : '10E'));
  return match ? symbolic(value, match) : picture(value, format);
}

// The width of a text, known without a browser.

/** Arial, Helvetica and Liberation Sans share their widths, and nearly every system has one of them. */
export const fontFamily =
  "Arial,Helvetica,'Liberation Sans','PingFang SC','Microsoft YaHei','Noto Sans CJK SC',sans-serif";

/** Characters by their width in hundredths of an em, rounded up. */
const widthClasses: [number, string][] = [
  [23, "ijl'"],
  [28, ' !,./:;I[\\]ft|'],
  [34, '()-r{}`'],
  [39, '*"'],
  [50, 'Jcksvxyz^'],
  [56, '#$0123456789?L_abdeghnopqu'],
  [62, '+<=>~FTZ'],
  [67, '&ABEKPSVXY'],
  [73, 'CDHNRUw'],
  [78, 'GOQ'],
  [84, 'Mm'],
];
const widths = new Map(widthClasses.flatMap(([width, characters]) => [...characters].map((each) => [each, width])));

/** Any other character, Han among them, counts as a full em. */
export function textWidth(text: string, size: number, isBold = false): number {
  let hundredths = 0;
  for (const character of text) {
    const width = widths.get(character);
    hundredths += width === undefined ? 100 : width + (isBold ? 5 : 0);
  }
  // The margin covers a stand-in font, such as Android's Roboto.
  return Math.ceil((hundredths * size * 1.03) / 100);
}

/** Breaks a long name between its words, into lines of about equal width. */
export function wrapName(name: string, size: number, limit: number): string[] {
  const total = textWidth(name, size);
  if (total <= limit) return [name];
  const aim = total / Math.ceil(total / limit);
  const lines = [''];
  for (const word of name.split(/(?<=[_ .])|(?<=[a-z])(?=[A-Z])|(?=\p{Script=Han})/u)) {
    const line = lines[lines.length - 1];
    if (line && textWidth(line, size) + textWidth(word, size) / 2 > aim) lines.push(word);
    else lines[lines.length - 1] += word;
  }
  return lines;
}

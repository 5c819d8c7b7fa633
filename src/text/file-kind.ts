// What a file is, by how it starts, so that a reader who brings the wrong kind is told which.

const notText = {
  pdf: /^%PDF/,
  image: /^(.PNG|GIF8|.{4,6}(JFIF|Exif))/s,
  dwg: /^AC10\d\d/,
  zip: /^PK\p{Cc}{2}/u,
  archive: /^(Rar!|7z[^\p{ASCII}])/u,
  compound: /^(\uFFFD{2}|ÐÏ)\p{Cc}/u,
};

const otherText = {
  empty: /^\s*$/,
  html: /^\s*<(!doctype html|html)/i,
  ifcXml: /^\s*<.*(ifcxml|iso_10303_28|xmlns[^>]*ifc)/is,
  xml: /^\s*<[?!\w]/,
  json: /^\s*[{[]\s*["{[\]}]/,
  lfsPointer: /^version https:\/\/git-lfs/,
  express: /^\s*(\(\*|--|SCHEMA\s+\w+)/i,
  part21: /^\s*(ISO-10303-21|#\d)/,
};

export type FileKind = keyof typeof notText | keyof typeof otherText | 'binary';

const headLength = 65536;

function firstMatching(kinds: Record<string, RegExp>, text: string): FileKind | undefined {
  const head = text.slice(0, headLength);
  return Object.keys(kinds).find((kind) => kinds[kind].test(head)) as FileKind | undefined;
}

/** The kind of a file that was decoded as text; undefined for text of no known form. */
export function kindOfFile(text: string): FileKind | undefined {
  return firstMatching({ ...otherText, ...notText }, text) ?? (text.includes('\0') ? 'binary' : undefined);
}

/** The same, where any text will do. A term such as AC1000 starts like a drawing, but has no control characters. */
export function kindUnlessText(text: string): FileKind | undefined {
  if (!notText.pdf.test(text) && !/[^\P{Cc}\s]/u.test(text)) return undefined;
  return firstMatching(notText, text) ?? (text.includes('\0') ? 'binary' : undefined);
}

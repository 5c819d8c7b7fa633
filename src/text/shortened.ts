/** The text, cut to that many characters with an ellipsis as the last if it has more. */
export function shortened(text: string, length = 90): string {
  if (text.length <= length) return text;
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

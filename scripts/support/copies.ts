/** One model whose data section holds so many renumbered copies of the given one's. Texts are Latin-1, byte for byte. */
export function renumberedCopies(model: Buffer, copies: number): Buffer {
  const text = model.toString('latin1');
  const start = text.indexOf('DATA;') + 'DATA;'.length;
  const end = text.lastIndexOf('ENDSEC;');
  // Split at strings and instance numbers, so that a # inside a string is left alone.
  const pieces = text.slice(start, end).split(/('[^']*'|#\d+)/);
  const ids = pieces.map((piece) => (/^#\d+$/.test(piece) ? Number(piece.slice(1)) : undefined));
  const step = ids.reduce<number>((largest, id) => Math.max(largest, id ?? 0), 0);
  const bodies = Array.from({ length: copies }, (_, copy) => {
    const renumbered = ids.map((id, index) => (id === undefined ? pieces[index] : `#${id + copy * step}`));
    return Buffer.from(renumbered.join(''), 'latin1');
  });
  return Buffer.concat([model.subarray(0, start), ...bodies, model.subarray(end)]);
}

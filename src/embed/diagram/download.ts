// Saves a diagram as a file.
import { diagramWords } from '../../i18n/diagram.ts';
import { InputError } from '../../i18n/input-error.ts';
import { h } from '../dom.ts';
import { saveFile } from '../save-file.ts';

/** What every browser's canvas can hold. */
const canvasLimits = { side: 16_000, area: 16_000_000 };

export function saveSvg(text: string, name: string): void {
  saveFile(new Blob([text], { type: 'image/svg+xml' }), `${name}.svg`);
}

export async function savePng(text: string, name: string): Promise<void> {
  const image = h('img', { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode().catch(() => {
    throw new InputError(diagramWords.noPicture);
  });
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(2, canvasLimits.side / Math.max(width, height), Math.sqrt(canvasLimits.area / width / height));
  const canvas = h('canvas', { width: Math.floor(width * scale), height: Math.floor(height * scale) });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new InputError(diagramWords.noPicture);
  saveFile(blob, `${name}.png`);
}

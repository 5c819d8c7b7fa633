import { InputError } from '../../i18n/input-error.ts';
import { validateWords } from '../../i18n/validate-page.ts';
import { refuseSize } from '../../part21/unpack.ts';
import { decodeText } from '../../text/decode.ts';

export async function readBytes(file: File): Promise<Uint8Array> {
  refuseSize(file.size);
  const buffer = await file
    .arrayBuffer()
    .catch(() => Promise.reject(new InputError(validateWords.unreadable(file.name))));
  return new Uint8Array(buffer);
}

/** Whether a file is an EXPRESS schema, by its name or by how it starts. */
export async function isExpress(file: File): Promise<boolean> {
  if (/\.(exp|express)$/i.test(file.name)) return true;
  const head = await file
    .slice(0, 4096)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return /^\s*(\(\*|--|SCHEMA\s)/i.test(decodeText(new Uint8Array(head)));
}

// From whatever a user hands over to the bytes of a Part 21 text, or to an error that says what it was instead.
import { Gunzip, type UnzipFileInfo, unzipSync } from 'fflate';
import { InputError } from '../i18n/input-error.ts';
import { fileFaults } from '../i18n/part21.ts';
import { detectUtf16 } from '../text/decode.ts';
import { kindOfFile } from '../text/file-kind.ts';

const maxMebibytes = 1024;
export const maxModelBytes = maxMebibytes * 2 ** 20;

const modelName = /\.(ifc|stp|step|p21|stpnc)$/i;

function refuseOtherKinds(bytes: Uint8Array): void {
  const head = new TextDecoder(detectUtf16(bytes) ?? 'utf-8').decode(bytes.subarray(0, 65536));
  const kind = kindOfFile(head);
  if (kind === 'part21' || head.trimStart().startsWith('/*')) return;
  const hasLandmarks = /ISO-10303-21|HEADER;|DATA;|#\d+\s*=/i.test(head.replace(/[\r\n]/g, ''));
  if (hasLandmarks && (!kind || kind === 'binary')) return;
  throw new InputError(kind ? fileFaults.otherKind(kind) : fileFaults.text);
}

export function refuseSize(size: number): void {
  if (size > maxModelBytes) throw new InputError(fileFaults.tooLarge(maxMebibytes));
}

/** Inflates into `target` as far as that has room, and returns the whole size. */
function inflateInto(target: Uint8Array, bytes: Uint8Array): number {
  let size = 0;
  const stream = new Gunzip((chunk) => {
    if (size + chunk.length <= target.length) target.set(chunk, size);
    size += chunk.length;
    refuseSize(size);
  });
  const step = 1 << 14;
  for (let at = 0; at < bytes.length; at += step) stream.push(bytes.subarray(at, at + step), at + step >= bytes.length);
  return size;
}

/** The size that a gzip declares may be false, so no more than that is kept until the true size is known. */
function gunzipped(bytes: Uint8Array): Uint8Array {
  const declared = new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  // In a truncated file the last bytes are no size. Deflate expands at most about 1,030 times, and a model far less.
  const isPossible = declared < bytes.length * 1040;
  if (isPossible && declared > bytes.length * 200) refuseSize(declared);
  const first = new Uint8Array(isPossible && declared <= maxModelBytes ? declared : 0);
  const size = inflateInto(first, bytes);
  if (size <= first.length) return first.subarray(0, size);
  const whole = new Uint8Array(size);
  inflateInto(whole, bytes);
  return whole;
}

function unzipped(bytes: Uint8Array): Uint8Array {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, { filter: (entry) => entries.push(entry) < 0 });
  const files = entries.filter(({ name }) => !/\/$|^__MACOSX\//.test(name));
  const root = files.filter(({ name }) => name === 'ISO-10303.p21');
  const named = root.length > 0 ? root : files.filter(({ name }) => modelName.test(name));
  const models = named.length === 0 && files.length === 1 && !/\.\w+$/.test(files[0].name) ? files : named;
  const namesOf = (listed: UnzipFileInfo[]): string[] => listed.slice(0, 5).map(({ name }) => name);
  if (models.length === 0) throw new InputError(fileFaults.zipWithoutModel(namesOf(files)));
  if (models.length > 1) throw new InputError(fileFaults.zipWithSeveral(namesOf(models)));
  refuseSize(models[0].originalSize);
  return unzipSync(bytes, { filter: ({ name }) => name === models[0].name })[models[0].name];
}

export function unpackModel(bytes: Uint8Array): Uint8Array {
  refuseSize(bytes.length);
  const kind =
    bytes[0] === 0x1f && bytes[1] === 0x8b
      ? 'gzip'
      : bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9
        ? 'zip'
        : undefined;
  let model = bytes;
  try {
    if (kind) model = kind === 'gzip' ? gunzipped(bytes) : unzipped(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(fileFaults.damagedArchive(String(kind)));
  }
  refuseOtherKinds(model);
  return model;
}

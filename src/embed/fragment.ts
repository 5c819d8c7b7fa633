// Texts kept in the fragment of an address: share links, iframes and the playground.
import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../i18n/input-error.ts';
import { panelWords } from '../i18n/validator-panels.ts';

export type Fields = Record<string, string | undefined>;

/** Far more than a link can carry honestly; a link that unpacks to more is refused. */
const maxUnpacked = 16 << 20;

/** One parameter, `z`, that holds the fields as deflated JSON in base64url. */
export function packFragment(fields: Fields): string {
  const binary = strFromU8(deflateSync(strToU8(JSON.stringify(fields)), { level: 9 }), true);
  return `z=${btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

function unpack(packed: string): Fields {
  const bytes = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let json = '';
  const inflater = new Inflate((chunk, final) => {
    json += decoder.decode(chunk, { stream: !final });
    if (json.length > maxUnpacked) throw new RangeError('too long');
  });
  for (let at = 0; at < bytes.length; at += 1024)
    inflater.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
  return Object.fromEntries(Object.entries<string>(JSON.parse(json)).filter(([, value]) => typeof value === 'string'));
}

/** Reads packed fields, or plain ones as written by hand: `edition=ifc4&text=…`. A plus sign stays one. */
export function readFragment(fragment: string): Fields {
  const { z, ...plain } = Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, '').replaceAll('+', '%2B')));
  try {
    return z === undefined ? plain : { ...unpack(z), ...plain };
  } catch {
    throw new InputError(panelWords.damagedLink);
  }
}

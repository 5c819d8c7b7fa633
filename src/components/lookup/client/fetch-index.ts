import type { TermIndex } from '../../../lookup/model.ts';
import { unpackIndex } from '../../../lookup/unpack.ts';
import { assetHref } from '../../../site/href.ts';

let loading: Promise<TermIndex | undefined> | undefined;

async function download(): Promise<TermIndex> {
  const response = await fetch(assetHref('data/lookup.json'));
  return unpackIndex(await response.json());
}

/** The site's term index, or undefined when it cannot be had; the next call then tries again. */
export function fetchIndex(): Promise<TermIndex | undefined> {
  loading ??= download().catch(() => {
    loading = undefined;
    return undefined;
  });
  return loading;
}

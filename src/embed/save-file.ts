import { h } from './dom.ts';

/** Hands the browser a download. The address has to outlive the click, as some browsers read it later. */
export function saveFile(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

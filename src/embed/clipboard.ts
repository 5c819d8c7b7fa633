import { h } from './dom.ts';

/** The clipboard API is missing on plain HTTP, which intranets use, and is refused in many iframes. */
function copyBySelection(text: string, near: HTMLElement): boolean {
  const field = h('textarea', { class: 'visually-hidden', readonly: true }, text);
  near.after(field);
  field.select();
  const copied = document.execCommand('copy');
  field.remove();
  near.focus();
  return copied;
}

/** Whether the text could be copied. `trigger` is the button that asked for it, which keeps the focus. */
export async function copyText(text: string, trigger: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text, trigger);
  }
}

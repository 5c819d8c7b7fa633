// A text field under a Chinese input method, whose letters are not yet the query and whose Enter picks a candidate.

export interface Typing {
  /** Whether the input method has the keyboard, or had it for this key. */
  isComposing(event?: KeyboardEvent): boolean;
}

/** Calls `onText` for each change but those in the middle of a composition. */
export function watchTyping(field: HTMLElement, onText: () => void): Typing {
  let composing = false;
  field.addEventListener('compositionstart', () => {
    composing = true;
  });
  field.addEventListener('compositionend', () => {
    composing = false;
    onText();
  });
  field.addEventListener('input', (event) => {
    if (!composing && !(event as InputEvent).isComposing) onText();
  });
  // Safari ends the composition before the keydown of its Enter, which only the old key code 229 gives away.
  return { isComposing: (event) => composing || event?.isComposing === true || event?.keyCode === 229 };
}

// The part of the search box that every page loads. The rest, and the index, come when the box gets the focus.
import type { Suggestions } from './suggestions.ts';
import { watchTyping } from './typing.ts';

function watchBox(form: HTMLFormElement): void {
  const input = form.elements.namedItem('q') as HTMLInputElement;
  let loading: Promise<Suggestions> | undefined;
  const suggestions = (): Promise<Suggestions> => {
    loading ??= import('./suggestions.ts').then(({ Suggestions }) => new Suggestions(form, input));
    return loading;
  };
  const update = async (): Promise<void> => {
    const text = input.value;
    await (await suggestions()).update(text);
  };
  const typing = watchTyping(input, update);

  input.addEventListener('focus', update);
  input.addEventListener('keydown', async (event) => {
    if (typing.isComposing(event) || !/^(?:Enter|Escape|ArrowDown|ArrowUp)$/.test(event.key)) return;
    event.preventDefault();
    // Should the rest not load, the plain form still leads to the lookup page.
    const loaded = await suggestions().catch(() => undefined);
    if (loaded) await loaded.press(event.key);
    else if (event.key === 'Enter') form.submit();
  });
  input.addEventListener('paste', async ({ clipboardData }) => {
    const text = clipboardData?.getData('text') ?? '';
    if (/[\r\n]/.test(text.trim())) (await suggestions()).pasteLines(text);
  });
  form.addEventListener('submit', (event) => typing.isComposing() && event.preventDefault());
  if (document.activeElement === input) void update();
}

function focusOnShortcut(event: KeyboardEvent): void {
  const [target] = event.composedPath();
  const isEditing =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'));
  const withControl = event.ctrlKey || event.metaKey;
  const isShortcut = withControl ? /^k$/i.test(event.key) && !event.shiftKey : event.key === '/' && !isEditing;
  const input =
    document.querySelector<HTMLInputElement>('#lookup-query') ?? document.querySelector('.search-box input');
  if (!isShortcut || event.altKey || event.defaultPrevented || !input) return;
  event.preventDefault();
  input.focus();
  input.select();
}

document.querySelectorAll<HTMLFormElement>('form.search-box').forEach(watchBox);
addEventListener('keydown', focusOnShortcut);

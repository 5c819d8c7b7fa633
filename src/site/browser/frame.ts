// The little that every page does in the browser. Pages read well without it.

function isDark(): boolean {
  const { theme } = document.documentElement.dataset;
  return theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
}

function watchThemeButton(button: HTMLElement): void {
  button.ariaPressed = String(isDark());
  button.addEventListener('click', () => {
    const theme = isDark() ? 'light' : 'dark';
    document.documentElement.dataset.theme = theme;
    button.ariaPressed = String(isDark());
    remember('theme', theme);
  });
}

/** The other language opens at the same query and anchor. */
function watchLanguageLink(link: HTMLAnchorElement): void {
  const follow = (): void => {
    link.search = location.search;
    link.hash = location.hash;
  };
  for (const type of ['pointerdown', 'focus', 'click']) link.addEventListener(type, follow);
  link.addEventListener('click', () => remember('language', link.hreflang.slice(0, 2)));
}

function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`biaoda-${key}`, value);
  } catch {
    // Storage can be forbidden; the choice then lasts for this page.
  }
}

/** Not every browser unfolds a section to show the anchor inside it. */
function revealAnchor(): void {
  const target = document.querySelector(':target');
  let folded = target?.closest('details:not([open])');
  if (!folded) return;
  for (; folded; folded = folded.closest('details:not([open])')) folded.setAttribute('open', '');
  target?.scrollIntoView();
}

document.querySelectorAll<HTMLElement>('button.theme').forEach(watchThemeButton);
document.querySelectorAll<HTMLAnchorElement>('a.language').forEach(watchLanguageLink);
addEventListener('hashchange', revealAnchor);
addEventListener('load', revealAnchor);

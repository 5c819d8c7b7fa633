// Narrows the compare page to the definitions whose name or changes hold the text.
const input = document.querySelector<HTMLInputElement>('#compare-filter');
const sections = [...document.querySelectorAll<HTMLElement>('.comparison, .comparison > section')];
const items = [...document.querySelectorAll<HTMLElement>('.comparison > section > ul > li')];
const texts = items.map(({ textContent }) => textContent?.toLowerCase() ?? '');

function narrow(): void {
  const wanted = input?.value.trim().toLowerCase() ?? '';
  items.forEach((item, index) => {
    item.hidden = !texts[index].includes(wanted);
  });
  for (const section of sections) section.hidden = !section.querySelector('section > ul > li:not([hidden])');
}

input?.addEventListener('input', narrow);
// The reader may have typed before this script arrived, or come back to the page.
addEventListener('pageshow', narrow);

export {};

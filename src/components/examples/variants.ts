// The buttons that put a broken variant, or the valid example again, into the validator below them.
import type { ValidatorElement } from '../../embed/validator/element.ts';

for (const group of document.querySelectorAll('.example-variants')) {
  const validator = group.parentElement?.querySelector<ValidatorElement>('biaoda-validator');
  const markChosen = (): void => {
    for (const button of group.querySelectorAll<HTMLButtonElement>('[aria-pressed]'))
      button.setAttribute('aria-pressed', `${button.value === validator?.value}`);
  };
  validator?.addEventListener('biaoda-report', markChosen);
  group.addEventListener('click', async ({ target }) => {
    if (!validator || !(target instanceof HTMLButtonElement)) return;
    await customElements.whenDefined('biaoda-validator');
    validator.value = target.value;
    markChosen();
  });
}

// /embed.js: defines the custom elements. Whatever is heavy is loaded when an element first needs it.
import { DiagramElement } from './diagram/element.ts';
import { TermElement } from './term/element.ts';
import { ValidatorElement } from './validator/element.ts';

const elements: Record<string, CustomElementConstructor> = {
  'biaoda-validator': ValidatorElement,
  'biaoda-diagram': DiagramElement,
  'biaoda-term': TermElement,
};

// A page may include the script twice, from two addresses.
for (const [name, element] of Object.entries(elements))
  if (!customElements.get(name)) customElements.define(name, element);

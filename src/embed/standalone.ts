// The script of /{lang}/embed/: shows the element that the fragment describes.
import { fill, h, languageAt } from './dom.ts';
import { failureText } from './failure.ts';
import { type Fields, readFragment } from './fragment.ts';

function elementFor(fields: Fields): HTMLElement {
  const { element, edition, name, text = '', express, schema, strict } = fields;
  if (element === 'diagram' || element === 'term')
    return fill(document.createElement(`biaoda-${element}`), { edition, name, schema }, []);
  const attributes = {
    // A page opened without a fragment is a scratch pad for IFC4.
    edition: edition ?? (text ? undefined : 'ifc4'),
    schema,
    strict,
    'property-sets': fields['property-sets'],
  };
  const validator = fill(document.createElement('biaoda-validator'), attributes, []);
  return Object.assign(validator, { schemaText: express, value: text || '#1=IFCDIRECTION((0.,0.,1.));' });
}

function show(): void {
  const place = document.getElementById('element') as HTMLElement;
  try {
    const fields = readFragment(location.hash);
    document.documentElement.dataset.theme = fields.theme ?? '';
    place.replaceChildren(elementFor(fields));
  } catch (error) {
    place.replaceChildren(h('p', { role: 'alert' }, failureText(error)[languageAt(place)]));
  }
}

addEventListener('hashchange', show);
show();

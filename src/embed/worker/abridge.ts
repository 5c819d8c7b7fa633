// A mesh can be one instance with millions of numbers, and receiving those would freeze the page.
import type { PlainValue } from '../../part21/plain.ts';
import { shortened } from '../../text/shortened.ts';
import type { InstanceView } from '../../validate/validator.ts';

const maxValues = 20_000;
const maxText = 5000;

function abridgeValue(value: PlainValue, budget: { left: number }): PlainValue {
  budget.left--;
  if (typeof value === 'string') return shortened(value, maxText);
  if (value === null || typeof value !== 'object') return value;
  if ('binary' in value) return { binary: shortened(value.binary, maxText) };
  if ('type' in value) return { type: value.type, value: abridgeValue(value.value, budget) };
  if (!Array.isArray(value)) return value;
  const members: PlainValue[] = [];
  for (const member of value) {
    if (budget.left <= 0) return [...members, { unread: `… +${value.length - members.length}` }];
    members.push(abridgeValue(member, budget));
  }
  return members;
}

/** The instance with its very long lists and texts cut short, each ending in an ellipsis. */
export function abridge(instance: InstanceView): InstanceView {
  const attributes = instance.attributes.map((attribute) => ({
    ...attribute,
    value: abridgeValue(attribute.value, { left: maxValues }),
    text: shortened(attribute.text),
  }));
  return { ...instance, attributes, text: shortened(instance.text) };
}

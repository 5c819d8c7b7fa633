import { type TransferHandler, transferHandlers } from 'comlink';
import { InputError } from '../../i18n/input-error.ts';
import type { Bilingual } from '../../i18n/language.ts';

/** Lets an InputError cross to and from the worker with both its languages. */
export function carryInputErrors(): void {
  const plain = transferHandlers.get('throw') as TransferHandler<{ value: unknown }, { text?: Bilingual }>;
  transferHandlers.set('throw', {
    canHandle: plain.canHandle,
    serialize: (thrown: { value: unknown }) =>
      thrown.value instanceof InputError ? [{ text: thrown.value.text }, []] : plain.serialize(thrown),
    deserialize: (sent: { text?: Bilingual }) => {
      if (sent.text) throw new InputError(sent.text);
      return plain.deserialize(sent);
    },
  });
}

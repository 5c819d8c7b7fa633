import { cliWords } from '../i18n/cli.ts';
import { InputError } from '../i18n/input-error.ts';

/** Does something with a user's file or folder. What the system refuses becomes an error in the reader's language. */
export function namingFaults<Result>(fault: 'unreadable' | 'unwritable', path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(cliWords[fault](path, code)) : error;
  }
}

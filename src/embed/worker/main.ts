import { type Endpoint, expose } from 'comlink';
import { Checker } from './checker.ts';
import { carryInputErrors } from './errors.ts';

/** Answers on the endpoint. A page that may not start workers imports this file and calls it with a port. */
export function serve(endpoint: Endpoint): void {
  carryInputErrors();
  expose(Checker, endpoint);
  endpoint.postMessage('ready');
}

if (typeof document === 'undefined') serve(self as Endpoint);

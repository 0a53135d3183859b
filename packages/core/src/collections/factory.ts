import { isSorted } from '../containers/narrow.js';
import { type Kind, ownContainer } from '../containers/protocol.js';

/** Whether `value` is one of our collections of this kind, from any copy of varve. A sorted one is not. */
export function isKind(value: unknown, kind: Kind): boolean {
  const container = ownContainer(value);
  return container?.kind === kind && !isSorted(container);
}

/** Gives a function its statics, and makes `instanceof` work on it. */
export function factory<Factory>(kind: Kind, make: object, statics: object): Factory {
  Object.defineProperty(make, Symbol.hasInstance, {
    value: (value: unknown) => isKind(value, kind),
  });
  return Object.assign(make, statics) as Factory;
}

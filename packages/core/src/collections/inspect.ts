/** Consoles and test runners are shown a native collection with the same contents, not the nodes. */
import { tagOf } from '../base/classify.js';
import { ownContainer } from '../containers/protocol.js';

export interface ChaiOptions {
  inspect(value: unknown, options: ChaiOptions): string;
}

function native(collection: object): object {
  const kind = ownContainer(collection)?.kind;
  const items = collection as Iterable<[unknown, unknown]>;
  return kind === 'map' ? new Map(items) : kind === 'set' ? new Set(items) : [...items];
}

/**
 * Returns an object and not text, so that Node handles depth and indentation. Node prints its
 * class's name.
 */
export function shownByNode(collection: object): object {
  const shown = native(collection);
  const name = { value: tagOf(collection) };
  class Named extends (shown.constructor as new () => object) {}
  Object.defineProperty(Named, 'name', name);
  Object.defineProperty(Named.prototype, Symbol.toStringTag, name);
  return Object.setPrototypeOf(shown, Named.prototype);
}

/** Returns text, because Chai, and so Vitest, would show the object from `shownByNode` as empty. */
export function shownByChai(collection: object, options: ChaiOptions): string {
  return options.inspect(native(collection), options).replace(/^(Map|Set)?/, tagOf(collection));
}

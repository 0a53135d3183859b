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

/** An object, so that Node keeps track of depth and indentation. It takes the name from the class. */
export function shownByNode(collection: object): object {
  const shown = native(collection);
  const name = { value: tagOf(collection) };
  class Named extends (shown.constructor as new () => object) {}
  Object.defineProperty(Named, 'name', name);
  Object.defineProperty(Named.prototype, Symbol.toStringTag, name);
  return Object.setPrototypeOf(shown, Named.prototype);
}

/** Chai, and so Vitest, would show such a renamed Map or Set as empty. */
export function shownByChai(collection: object, options: ChaiOptions): string {
  return options.inspect(native(collection), options).replace(/^(Map|Set)?/, tagOf(collection));
}

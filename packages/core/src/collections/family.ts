import type { Family } from '../containers/protocol.js';
import type { AnyCollection } from './collection.js';

/**
 * Map, Set and List each need the others: a write through a List may make a Map, and the reverse.
 * They meet here, so that their files form no cycle. `from-js.ts` completes it, and no collection
 * can be made without that module.
 */
export const family = { persistent: true } as Family;

/** What `toList` and `toSet` build from. `from-js.ts` completes it too. */
export const empties = {} as { list: AnyCollection; set: AnyCollection };

import type { Shaped } from '../value/protocol.js';
import type { PersistentMap } from './persistent-map.js';

type Open<Fields> = PersistentMap<keyof Fields, Required<Fields>[keyof Fields]>;

/** A Map made from an object literal: each key has a type of its own, and no other is allowed. */
export interface MapOf<Fields> extends Open<Fields>, Shaped<Fields> {
  get<K extends keyof Fields>(key: K): Fields[K];
  get<K extends keyof Fields, NotSet>(key: K, notSet: NotSet): Required<Fields>[K] | NotSet;
  set<K extends keyof Fields>(key: K, value: Required<Fields>[K]): this;
  update<K extends keyof Fields>(
    key: K,
    notSet: Required<Fields>[K],
    updater: (value: Required<Fields>[K]) => Required<Fields>[K],
  ): this;
  update<K extends keyof Fields>(key: K, updater: (value: Fields[K]) => Fields[K]): this;
  update<Result>(updater: (map: this) => Result): Result;
}

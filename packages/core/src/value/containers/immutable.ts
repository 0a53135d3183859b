import { hasImmutableBrand, inRange, isPropertyKey } from '../classify.js';
import { convert } from '../convert.js';
import type { Container, Family, Kind } from '../protocol.js';
import { unknownField } from '../validation-error.js';
import { builtInContainerOf } from './built-in.js';
import { walkEntries } from './native.js';

/** What we call on an Immutable.js collection. Going by shape keeps the package optional. */
interface Foreign {
  has(key: unknown): boolean;
  get(key: unknown): unknown;
  set(key: unknown, value: unknown): Foreign;
  add(member: unknown): Foreign;
  remove(key: unknown): Foreign;
  slice(start: number, end?: number): Foreign;
  concat(...parts: unknown[]): Foreign;
  clear(): Foreign;
  count(): number;
  entries(): Iterable<[unknown, unknown]>;
  withMutations(edit: (draft: Foreign) => void): Foreign;
  toSeq(): Foreign;
  toList(): Foreign;
  toMap(): Foreign;
  toSet(): Foreign;
}

const KINDS = ['map', 'list', 'set', 'record'] as const;
const tables: { [kind in Kind]?: Container } = {};

export function immutableContainerOf(value: object): Container | undefined {
  const kind = KINDS.find((name) => hasImmutableBrand(value, name.toUpperCase()));
  if (kind) tables[kind] ??= makeTable(kind);
  return kind && tables[kind];
}

/** An empty collection of any kind, from the same copy of Immutable.js as `sample`. */
function emptyLike(sample: object, kind: Kind): Foreign {
  const none = (sample as Foreign).toSeq().slice(0, 0);
  return kind === 'list' ? none.toList() : kind === 'set' ? none.toSet() : none.toMap();
}

const family: Family = {
  persistent: true,
  empty: (parent, list) => emptyLike(parent, list ? 'list' : 'map'),
  adopt: (parent, value) =>
    convert(value, builtInContainerOf, (container, _, keys, values) => {
      const empty = emptyLike(parent, container.kind);
      return (immutableContainerOf(empty) as Container).build(empty, keys, values);
    }),
};

function makeTable(kind: Kind): Container<Foreign> {
  // Its Lists and Records coerce a key, and ours are exact.
  const has = (target: Foreign, key: unknown): boolean =>
    (kind === 'list' ? inRange(key, Infinity) : kind !== 'record' || isPropertyKey(key)) &&
    target.has(key);
  const set = (target: Foreign, key: unknown, value: unknown): Foreign => {
    // Its Records ignore an unknown field, which would lose the value in silence.
    if (kind === 'record' && !has(target, key)) throw unknownField('Record', key);
    return kind === 'set' ? target.add(key) : target.set(key, value);
  };
  const setAll: Container<Foreign>['setAll'] = (target, keys, values) =>
    target.withMutations((draft) => {
      for (let index = 0; index < keys.length; index++) set(draft, keys[index], values[index]);
    });
  return {
    kind,
    family,
    // An OrderedMap never equals a Map, nor an OrderedSet a Set.
    typeOf: (target) =>
      kind === 'record'
        ? Object.getPrototypeOf(target)
        : `Immutable ${kind} ${hasImmutableBrand(target, 'ORDERED')}`,
    size: (target) => target.toSeq().count(),
    get: (target, key, notSet) => (has(target, key) ? target.get(key) : notSet),
    walk: (target, visit) => walkEntries(target.toSeq().entries(), visit),
    set,
    setAll,
    remove: (target, key) => target.remove(key),
    build: (target, keys, values) =>
      kind === 'list'
        ? target.clear().concat(values)
        : setAll(target.clear(), kind === 'set' ? values : keys, values),
    ...(kind === 'list' && { insert }),
  };
}

function insert(list: Foreign, index: number, values: readonly unknown[]): Foreign {
  return list.slice(0, index).concat(values, list.slice(index));
}

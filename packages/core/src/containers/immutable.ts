import { hasImmutableBrand, immutableBrandOf, inRange, isPropertyKey } from '../base/classify.js';
import { unknownField } from '../base/validation-error.js';
import { builtInContainerOf } from './built-in.js';
import { convert } from './convert.js';
import { walkEntries } from './native.js';
import type { BaseContainer, Container, Family, Kind } from './protocol.js';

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
  withMutations(edit: (mutable: Foreign) => void): Foreign;
  toSeq(): Foreign;
  toList(): Foreign;
  toMap(): Foreign;
  toSet(): Foreign;
  toStack(): Foreign;
  /** A Stack's first link. It identifies the contents, even if the Stack is a mutable one. */
  readonly _head?: object;
}

const tables: { [brand: string]: Container } = {};
const listsOfStacks = /* @__PURE__ */ new WeakMap<object, Foreign>();

export function immutableContainerOf(value: object): Container | undefined {
  const brand = immutableBrandOf(value);
  if (!brand) return undefined;
  tables[brand] ??= brand === 'STACK' ? stackTable() : makeTable(brand.toLowerCase() as Kind);
  return tables[brand];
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

/**
 * Calls Immutable.js's own `clear`, the last on the prototype chain, since a subclass may override
 * it.
 */
function cleared(target: Foreign, base: Foreign = target): Foreign {
  const next = Object.getPrototypeOf(base);
  return next.clear ? cleared(target, next) : base.clear.call(target);
}

function makeTable(kind: Kind): Container<Foreign> {
  // Immutable.js's Lists and Records coerce a key, but the protocol's keys are exact.
  const has = (target: Foreign, key: unknown): boolean =>
    (kind === 'list' ? inRange(key, Infinity) : kind !== 'record' || isPropertyKey(key)) &&
    target.has(key);
  const set = (target: Foreign, key: unknown, value: unknown): Foreign => {
    // An Immutable.js Record ignores an unknown field, which would silently lose the value.
    if (kind === 'record' && !has(target, key)) throw unknownField('Record', key);
    return kind === 'set' ? target.add(key) : target.set(key, value);
  };
  const setAll: BaseContainer<Foreign>['setAll'] = (target, keys, values) =>
    target.withMutations((mutable) => {
      for (let index = 0; index < keys.length; index++) set(mutable, keys[index], values[index]);
    });
  const table: BaseContainer<Foreign> = {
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
    // A Record's subclass may have a `remove` of its own, with another meaning.
    remove: (target, key) => (kind === 'record' ? target.set(key, undefined) : target.remove(key)),
    build: (target, keys, values) =>
      kind === 'list'
        ? target.clear().concat(values)
        : setAll(
            kind === 'record' ? cleared(target) : target.clear(),
            kind === 'set' ? values : keys,
            values,
          ),
  };
  return kind === 'list' ? { ...table, kind, insert } : { ...table, kind };
}

/** A Stack has no `set`, and its `get` is O(n). So both go through a List. */
function stackTable(): Container<Foreign> {
  const table = makeTable('list');
  const listOf = (stack: Foreign): Foreign => {
    const head = stack._head;
    if (!head) return stack.toList();
    if (!listsOfStacks.has(head)) listsOfStacks.set(head, stack.toList());
    return listsOfStacks.get(head) as Foreign;
  };
  return {
    ...table,
    typeOf: () => 'Immutable stack',
    get: (stack, index, notSet) => table.get(listOf(stack), index, notSet),
    set: (stack, index, item) => table.set(listOf(stack), index, item).toStack(),
    setAll: (stack, indexes, items) => table.setAll(listOf(stack), indexes, items).toStack(),
    remove: (stack, index) => table.remove(listOf(stack), index).toStack(),
  };
}

function insert(list: Foreign, index: number, values: readonly unknown[]): Foreign {
  return list.slice(0, index).concat(values, list.slice(index));
}

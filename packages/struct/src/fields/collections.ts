import {
  containerOf,
  type Entries,
  entriesOf,
  isKind,
  type Kind,
  List,
  Map,
  ownContainer,
  Set,
} from '#core';
import type { Check, Rule } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID, type Run, remembering } from '../rules/run.js';
import type { AnyField, InputOf, OutputOf, RawOf, SimpleField, StandardField } from '../types.js';
import { changedItems } from './changed-items.js';
import { field } from './field.js';
import { checkKey, keyRuleIn } from './map-keys.js';

/** How one kind of collection takes its checked entries. */
interface Sort<C> {
  readonly kind: 'list' | 'set' | 'map';
  /** Another kind that it can be made from. */
  readonly from?: Kind;
  readonly keyRule?: Rule;
  make(entries: Entries, run: Run, depth: number): C | typeof INVALID;
  /** `collection`, where the entries that had to be checked are now these. */
  mend(collection: C, entries: Entries, run: Run, depth: number): C | typeof INVALID;
}

/** Whether `value` is one of ours that can be stored as it is. A `withMutations` draft is not. */
function isStored(value: unknown, kind: Kind): value is object {
  return isKind(value, kind) && !!ownContainer(value)?.family.persistent;
}

function collectionField<F, C>({ kind, from, keyRule, make, mend }: Sort<C>, items: AnyField): F {
  const item = partRuleOf(items);
  const check: Check = (value, run, depth, previous) => {
    const container = containerOf(value);
    if (!container || (container.kind !== kind && container.kind !== from)) {
      return run.mismatch(depth, kind, value);
    }
    const stored = isStored(value, kind);
    const relative = stored && isStored(previous, kind) ? previous : undefined;
    const entries =
      relative && kind === 'list'
        ? changedItems(container, value as object, relative)
        : entriesOf(container, value as object, relative);
    const [keys, values] = entries;
    const before = run.issues.length;
    run.enter(depth, keys.length);
    for (let index = 0; index < keys.length; index++) {
      run.step(depth, keys[index]);
      const old = relative && ownContainer(relative)?.get(relative, keys[index], undefined);
      values[index] = item.check(values[index], run, depth + 1, old);
      if (run.isFull) return INVALID;
    }
    if (run.issues.length > before || run.isFull) {
      // `make` and `mend` check the keys, and a bad value must not hide a bad key.
      if (keyRule) checkKeys(keyRule, keys, run, depth);
      return INVALID;
    }
    return stored ? mend(value as C, entries, run, depth) : make(entries, run, depth);
  };
  return field({ kind, expected: kind, item, keyRule, check: remembering(check) });
}

function setAll<C extends object>(collection: C, entries: Entries): C {
  return ownContainer(collection)?.setAll(collection, ...entries) as C;
}

const LIST: Sort<List<unknown>> = {
  kind: 'list',
  make: ([, items]) => List(items),
  mend: setAll,
};

const SET: Sort<Set<unknown>> = {
  kind: 'set',
  from: 'list',
  make: ([, members]) => Set(members),
  mend(set, [given, checked]) {
    if (given.every((member, index) => Object.is(member, checked[index]))) return set;
    return set.subtract(given).union(checked);
  },
};

/** A path may spell a key as a number, which becomes text here as it would in a plain object. */
function mendMap(map: Map<unknown, unknown>, [keys, values]: Entries, run: Run, depth: number) {
  const before = run.issues.length;
  const strays = keys.filter((key) => typeof key !== 'string');
  const clashes = new globalThis.Set(strays.length ? keys : []);
  for (const key of strays) {
    if (typeof key !== 'number') run.fail(depth, 'expected a string as the key', [key]);
    else if (map.has(`${key}`) || clashes.has(`${key}`))
      run.fail(depth, 'expected distinct keys', [key]);
  }
  if (run.issues.length > before || run.isFull) return INVALID;
  if (strays.length === 0) return setAll(map, [keys, values]);
  // Where every entry is written anew, a renamed key keeps its place.
  const rest = keys.length < map.size ? map.deleteAll(strays) : Map();
  return setAll(rest, [keys.map(String), values]);
}

const MAP: Sort<Map<unknown, unknown>> = {
  kind: 'map',
  from: 'object',
  make: (entries, run, depth) => mendMap(Map(), entries, run, depth),
  mend: mendMap,
};

function checkKeys(keyRule: Rule, keys: unknown[], run: Run, depth: number): unknown[] {
  return keys.map((key) => (run.isFull ? INVALID : checkKey(keyRule, key, run, depth)));
}

function mapKeyedBy(keyRule: Rule): Sort<Map<unknown, unknown>> {
  function mend(map: Map<unknown, unknown>, [given, values]: Entries, run: Run, depth: number) {
    const before = run.issues.length;
    const keys = checkKeys(keyRule, given, run, depth);
    const renamed = given.filter((key, index) => key !== keys[index]);
    if (renamed.length === 0) return setAll(map, [keys, values]);
    // Where every entry is written anew, a renamed key keeps its place.
    const rest = given.length < map.size ? map.deleteAll(renamed) : Map();
    const seen = new globalThis.Set<unknown>();
    keys.forEach((key, index) => {
      if (key !== INVALID && (seen.has(key) || (key !== given[index] && rest.has(key))))
        run.fail(depth, 'expected distinct keys', [given[index]]);
      seen.add(key);
    });
    return run.issues.length > before || run.isFull ? INVALID : setAll(rest, [keys, values]);
  }
  return { ...MAP, keyRule, make: (entries, run, depth) => mend(Map(), entries, run, depth), mend };
}

/** A List of `item`s. It is made from an array too. */
export function list<F extends AnyField>(
  item: F,
): StandardField<{
  output: List<OutputOf<F>>;
  input: List<InputOf<F>> | readonly InputOf<F>[];
  optional: false;
  raw: RawOf<F>[];
  empty: [];
}> {
  return collectionField(LIST, item);
}

/** A Set of `member`s. It is made from an array, a List or a native Set too. */
export function set<F extends AnyField>(
  member: F,
): StandardField<{
  output: Set<OutputOf<F>>;
  input: Set<InputOf<F>> | ReadonlySet<InputOf<F>> | List<InputOf<F>> | readonly InputOf<F>[];
  optional: false;
  raw: RawOf<F>[];
  empty: [];
}> {
  return collectionField(SET, member);
}

/** An object that has some of the keys `Key`. */
type Keyed<Key, Value> = string extends Key
  ? { [key: string]: Value }
  : number extends Key
    ? { [K in Key & PropertyKey]: Value }
    : { [K in Key & PropertyKey]?: Value };

/** The keys of raw input. A converter's are `unknown`, and so any text. */
type RawKeys<K> = unknown extends RawOf<K> ? string : RawOf<K>;

type KeyField<K> = K &
  NoInfer<
    OutputOf<K> extends string | number ? unknown : 'a field that stores a string or a number'
  >;

/**
 * A Map from strings to `value`s, or from what the field `key` stores: strings or numbers. It is made
 * from a plain object or a native Map too. The index that `fields.map(t.map)` passes is ignored.
 */
export function map<F extends AnyField, K extends AnyField = SimpleField<string>>(
  value: F,
  options?: { readonly key?: KeyField<K> | undefined } | PropertyKey,
): StandardField<{
  output: Map<OutputOf<K>, OutputOf<F>>;
  input:
    | Map<OutputOf<K>, InputOf<F>>
    | ReadonlyMap<OutputOf<K>, InputOf<F>>
    | Readonly<Keyed<OutputOf<K>, InputOf<F>>>;
  optional: false;
  raw: Keyed<RawKeys<K>, RawOf<F>>;
}> {
  const keyRule = keyRuleIn(options);
  return collectionField(keyRule ? mapKeyedBy(keyRule) : MAP, value);
}

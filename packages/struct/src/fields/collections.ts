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
import { field } from '../field.js';
import type { Check } from '../rule.js';
import { partRuleOf } from '../rule-of.js';
import { INVALID, type Run, remembering } from '../run.js';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { changedItems } from './changed-items.js';

/** How one kind of collection takes its checked entries. */
interface Sort<C> {
  readonly kind: 'list' | 'set' | 'map';
  /** Another kind that it can be made from. */
  readonly from?: Kind;
  make(entries: Entries, run: Run, depth: number): C | typeof INVALID;
  /** `collection`, where the entries that had to be checked are now these. */
  mend(collection: C, entries: Entries, run: Run, depth: number): C | typeof INVALID;
}

/** Whether `value` is one of ours that can be stored as it is. A `withMutations` draft is not. */
function isStored(value: unknown, kind: Kind): value is object {
  return isKind(value, kind) && !!ownContainer(value)?.family.persistent;
}

function collectionField<F, C>({ kind, from, make, mend }: Sort<C>, items: AnyField): F {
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
    if (run.issues.length > before || run.isFull) return INVALID;
    return stored ? mend(value as C, entries, run, depth) : make(entries, run, depth);
  };
  return field({ kind, expected: kind, item, check: remembering(check) });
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

/** A Map from strings to `value`s. It is made from a plain object or a native Map too. */
export function map<F extends AnyField>(
  value: F,
): StandardField<{
  output: Map<string, OutputOf<F>>;
  input:
    | Map<string, InputOf<F>>
    | ReadonlyMap<string, InputOf<F>>
    | { readonly [key: string]: InputOf<F> };
  optional: false;
  raw: { [key: string]: RawOf<F> };
}> {
  return collectionField(MAP, value);
}

import { type Entries, Map } from '#core';
import type { Rule } from '../rules/rule.js';
import { INVALID, type Run } from '../rules/run.js';
import type { AnyField, InputOf, OutputOf, RawOf, SimpleField, StandardField } from '../types.js';
import { type CollectionSpec, checkKeys, collectionField, setAll } from './collection-field.js';
import { keyRuleIn } from './map-keys.js';

/** A path may give a key as a number. It is stored as a string, as in a plain object. */
function updateMap(map: Map<unknown, unknown>, [keys, values]: Entries, run: Run, depth: number) {
  const before = run.issues.length;
  const nonStrings = keys.filter((key) => typeof key !== 'string');
  const clashes = new globalThis.Set(nonStrings.length ? keys : []);
  for (const key of nonStrings) {
    if (typeof key !== 'number') run.fail(depth, 'expected a string as the key', [key]);
    else if (map.has(`${key}`) || clashes.has(`${key}`))
      run.fail(depth, 'expected distinct keys', [key]);
  }
  if (run.issues.length > before || run.isFull) return INVALID;
  if (nonStrings.length === 0) return setAll(map, [keys, values]);
  // If every entry is being written, start from an empty Map so that a renamed key keeps its
  // position.
  const rest = keys.length < map.size ? map.deleteAll(nonStrings) : Map();
  return setAll(rest, [keys.map(String), values]);
}

const MAP: CollectionSpec<Map<unknown, unknown>> = {
  kind: 'map',
  from: 'object',
  create: (entries, run, depth) => updateMap(Map(), entries, run, depth),
  update: updateMap,
};

function mapKeyedBy(keyRule: Rule): CollectionSpec<Map<unknown, unknown>> {
  function update(map: Map<unknown, unknown>, [given, values]: Entries, run: Run, depth: number) {
    const before = run.issues.length;
    const keys = checkKeys(keyRule, given, run, depth);
    const renamed = given.filter((key, index) => key !== keys[index]);
    if (renamed.length === 0) return setAll(map, [keys, values]);
    // As in `updateMap`, an empty Map preserves the order.
    const rest = given.length < map.size ? map.deleteAll(renamed) : Map();
    const seen = new globalThis.Set<unknown>();
    keys.forEach((key, index) => {
      if (key !== INVALID && (seen.has(key) || (key !== given[index] && rest.has(key))))
        run.fail(depth, 'expected distinct keys', [given[index]]);
      seen.add(key);
    });
    return run.issues.length > before || run.isFull ? INVALID : setAll(rest, [keys, values]);
  }
  return {
    ...MAP,
    keyRule,
    create: (entries, run, depth) => update(Map(), entries, run, depth),
    update,
  };
}

/** An object that has some of the keys `Key`. */
type Keyed<Key, Value> = string extends Key
  ? { [key: string]: Value }
  : number extends Key
    ? { [K in Key & PropertyKey]: Value }
    : { [K in Key & PropertyKey]?: Value };

/** The keys of raw input. A converter takes `unknown`, so its keys are any string. */
type RawKeys<K> = unknown extends RawOf<K> ? string : RawOf<K>;

type KeyField<K> = K &
  NoInfer<
    OutputOf<K> extends string | number ? unknown : 'a field that stores a string or a number'
  >;

/**
 * A Map from strings to `value`s. It also accepts a plain object or a native Map. The option `key`
 * is a field for the keys, which must store strings or numbers. An index in place of the options,
 * as `fields.map(t.map)` passes, is ignored.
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

import { type Entries, Map } from '#core';
import type { Rule } from '../rules/rule.js';
import { INVALID, type Run } from '../rules/run.js';
import type { AnyField, InputOf, OutputOf, RawOf, SimpleField, StandardField } from '../types.js';
import { checkKeys, collectionField, type Sort, setAll } from './collection-field.js';
import { keyRuleIn } from './map-keys.js';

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

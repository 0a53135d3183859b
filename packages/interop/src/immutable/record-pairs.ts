import {
  type Container,
  containerOf,
  hasImmutableBrand,
  isObject,
  itemsFrom,
  ownContainer,
  wrongType,
} from '#core';

type RecordClass = new (fields: never) => object;

/** How records are converted. */
export interface ConversionOptions {
  /** Pairs of an Immutable.js Record class and the matching varve Record or struct class. */
  readonly records?: Iterable<readonly [immutable: RecordClass, varve: RecordClass]> | undefined;
}

/**
 * Maps the prototype of each generated type to a record of the type that it was generated from, so
 * that converting back restores the original class.
 */
const originals = /* @__PURE__ */ new WeakMap<object, object>();

export function rememberOriginal(generated: { prototype: object }, original: object): void {
  originals.set(generated.prototype, original);
}

/** A record of the class that `source` was once converted from, if it was. */
export function asOriginal(source: object, keys: string[], values: unknown[]): object | undefined {
  const original = originals.get(Object.getPrototypeOf(source));
  return original && (containerOf(original) as Container).build(original, keys, values);
}

/**
 * Maps the prototype of each class in `records`, from either library, to the other class of its
 * pair.
 */
export function pairedClasses(options: ConversionOptions): Map<object, RecordClass> {
  if (!isObject(options)) throw wrongType('an object of options', options);
  const partners = new Map<object, RecordClass>();
  for (const pair of itemsFrom(options.records)) {
    const [theirs, ours] = itemsFrom(pair) as [RecordClass, RecordClass];
    const isImmutable = typeof theirs === 'function' && theirs.prototype;
    if (!isImmutable || !hasImmutableBrand(theirs.prototype, 'RECORD')) {
      throw wrongType('an Immutable.js Record class first in each pair', theirs);
    }
    if (ownContainer(ours?.prototype)?.kind !== 'record') {
      throw wrongType('a Record or struct class second in each pair', ours);
    }
    partners.set(theirs.prototype, ours).set(ours.prototype, theirs);
  }
  return partners;
}

/** Finds out how the instances of another library's class should be sorted. */
import {
  classNameOf,
  hasOwn,
  isPlain,
  isReactObject,
  type Properties,
  tagOf,
} from '../base/classify.js';
import type { ValueType } from '../base/registry.js';

/**
 * How to sort instances that have the same `owner` (their class): with `compare` if there is one,
 * and otherwise by their data.
 */
export interface ClassOrder extends Pick<ValueType, 'compare' | 'toData'> {
  readonly owner: unknown;
}

type Methods = { [name: string]: (other?: unknown) => unknown };

/** The prototype that gives `value` the method `name`, so that subclasses sort with their parent. */
function ownerOf(value: object, name: string): object {
  const prototype = Object.getPrototypeOf(value);
  return prototype && !hasOwn(value, name) ? ownerOf(prototype, name) : value;
}

/** A Buffer equals a Uint8Array, so the two must share an order. It is that of `Buffer.compare`. */
const BYTES: ClassOrder = { owner: 'Uint8Array', toData: (bytes) => [...(bytes as Uint8Array)] };

/** The order of an instance whose value type has `toData`. React's objects have none. */
export function leafOrderOf(
  leaf: object,
  { classOf, compare, toData }: ValueType,
): ClassOrder | undefined {
  return isReactObject(leaf) ? undefined : { owner: classOf(leaf), compare, toData };
}

/** The order that the class of `value` declares, if any. */
export function declaredOrderOf(value: object): ClassOrder | undefined {
  if (isPlain(value)) return undefined;
  if (ArrayBuffer.isView(value)) return tagOf(value) === 'Uint8Array' ? BYTES : undefined;
  const prototype: Properties = Object.getPrototypeOf(value);
  for (const name of ['comparedTo', 'cmp']) {
    if (typeof (value as Properties)[name] !== 'function' || !(name in prototype)) continue;
    return { owner: ownerOf(prototype, name), compare: (a, b) => (a as Methods)[name]?.(b) };
  }
  const Class = prototype.constructor as { compare?(a: object, b: object): unknown } | undefined;
  if (typeof Class?.compare === 'function') {
    const owner = ownerOf(Class, 'compare') as typeof Class;
    return { owner, compare: (a, b) => owner.compare?.(a, b) };
  }
  return isNumeric(value) ? { owner: ownerOf(prototype, 'valueOf'), toData: numberOf } : undefined;
}

function numberOf(value: object): unknown {
  return value.valueOf();
}

function isNumeric(value: object): boolean {
  try {
    return /^(number|bigint)$/.test(typeof numberOf(value));
  } catch (error) {
    // By convention, `valueOf` throws a `TypeError` to say that the value is not a number.
    if (error instanceof TypeError) return false;
    throw error;
  }
}

const arrivals = /* @__PURE__ */ new WeakMap<object, number>();
let arrived = 0;

/** Instances of different classes sort by class name, and then by which class was seen first. */
export function classSortKeyOf(owner: unknown): [name: string, arrival: number] {
  if (typeof owner === 'string') return [owner, -1];
  if (!arrivals.has(owner as object)) arrivals.set(owner as object, arrived++);
  const name =
    typeof owner === 'function' ? owner.name : classNameOf(Object.create(owner as object));
  return [String(name), arrivals.get(owner as object) as number];
}

/**
 * The classes that `valueType` has registered. All copies of varve share these records, so add
 * fields to them but never change one.
 */
import { sharedState } from './shared-state.js';

/** How the objects of another library count as data. */
export interface ValueType {
  /** Two values of one type can be equal only if this is identical for both. */
  classOf(value: object): unknown;
  /** Converts a value to the data that represents it. Without this, its own fields are its data. */
  readonly toData?: ((leaf: object) => unknown) | undefined;
  readonly fromData?: ((data: unknown) => unknown) | undefined;
  readonly compare?: ((a: object, b: object) => unknown) | undefined;
  /** The name that `serialize` stores for the type. */
  readonly name?: string | undefined;
}

/** The type of each registered class, by its prototype. */
export const registered: WeakMap<object, ValueType> = /* @__PURE__ */ sharedState(
  'varve.types',
  /* @__PURE__ */ new WeakMap(),
);

/**
 * The prototypes of instances that have been hashed. Registering one now would change those hashes.
 */
export const hashedClasses: WeakSet<object> = /* @__PURE__ */ sharedState(
  'varve.hashed',
  /* @__PURE__ */ new WeakSet(),
);

/** The type of the nearest registered class of `value`. */
export function registeredTypeOf(value: object): ValueType | undefined {
  const prototype = Object.getPrototypeOf(value);
  return prototype ? (registered.get(prototype) ?? registeredTypeOf(prototype)) : undefined;
}

export function noteHashed(value: object): void {
  const prototype = Object.getPrototypeOf(value);
  if (!prototype || hashedClasses.has(prototype)) return;
  hashedClasses.add(prototype);
  noteHashed(prototype);
}

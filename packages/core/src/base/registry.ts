/** The classes that `valueType` has registered. Every copy of varve reads it: only add to its shape. */
import { sharedState } from './shared-state.js';

/** How the objects of another library count as data. */
export interface ValueType {
  /** Two values of one type can be equal only if this is identical for both. */
  classOf(value: object): unknown;
  /** What a leaf stands for. Without it, a value is a container of its own fields. */
  readonly toData?: ((leaf: object) => unknown) | undefined;
  readonly fromData?: ((data: unknown) => unknown) | undefined;
  readonly compare?: ((a: object, b: object) => unknown) | undefined;
  /** What it is stored under. */
  readonly name?: string | undefined;
}

/** By prototype. */
export const registered: WeakMap<object, ValueType> = /* @__PURE__ */ sharedState(
  'varve.types',
  /* @__PURE__ */ new WeakMap(),
);

/** The prototypes whose instances have had a hash, which a registration would change. */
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

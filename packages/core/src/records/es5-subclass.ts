type Type = { readonly prototype: object };

/**
 * The subclass whose constructor is calling `type`, if any. Compiled to ES5, `super(input)` is a plain
 * call with the new instance as `this`, and so has no `new.target`.
 */
export function es5SubclassOf(type: Type, self: unknown): Type | undefined {
  // In `record.constructor(input)`, `this` is an existing record, which is frozen.
  const isNew =
    Object.prototype.isPrototypeOf.call(type.prototype, self as object) && !Object.isFrozen(self);
  return isNew ? Object.getPrototypeOf(self).constructor : undefined;
}

/** A class's instance that can have no draft is given to the recipe itself. It must come back unchanged. */
import { describe, isObject, type Properties } from '#core';

/**
 * Gives the check to make after the recipe. Classes such as Luxon's fill a blank field when they are
 * read, so that is let through if the recipe returned a replacement.
 */
export function watchRoot(root: unknown): ((isReplaced: boolean) => void) | undefined {
  if (!isObject(root) || ArrayBuffer.isView(root)) return undefined;
  const before: Properties = { ...root };
  return (isReplaced) => {
    const after: Properties = { ...root };
    const differs = (key: PropertyKey): boolean =>
      !Object.is(before[key], after[key]) && !(isReplaced && before[key] == null);
    if (!Reflect.ownKeys({ ...before, ...after }).some(differs)) return;
    throw new TypeError(
      `Expected a recipe not to change this ${describe(root)}, which has no draft. Register its class with valueType, or return a new value`,
    );
  };
}

/** Finishing the drafts inside values that can have no draft themselves. */
import { immutableBrandOf, type Properties } from '#core';
import { stateOf } from '../state.js';

/** Redux Toolkit revokes Immer's drafts, and cannot see those inside a persistent value. */
const IMMER_STATE = /* @__PURE__ */ Symbol.for('immer-state');

export function isImmerDraft(value: object): boolean {
  return !!(value as Properties)[IMMER_STATE];
}

/** As much of a collection of Immutable.js as it takes to finish the drafts in one. */
interface ImmutableJs {
  toSeq(): { reduce<T>(step: (sum: T, value: unknown, key: unknown) => T, initial: T): T };
  set(key: unknown, value: unknown): ImmutableJs;
  add(member: unknown): ImmutableJs;
  delete(member: unknown): ImmutableJs;
}

/** An instance cannot be copied, so once the recipe has ended, a draft in its own fields is replaced in place. */
export function finishForeign(
  instance: object,
  finish: (value: unknown) => unknown,
  hasEnded: boolean,
): object {
  const brand = Object.getPrototypeOf(instance) && immutableBrandOf(instance);
  if (brand) {
    return (instance as ImmutableJs).toSeq().reduce((all, old, key) => {
      const child = finish(old);
      if (child === old) return all;
      return brand === 'SET' ? all.delete(old).add(child) : all.set(key, child);
    }, instance as ImmutableJs);
  }
  for (const key of hasEnded && !ArrayBuffer.isView(instance) ? Object.keys(instance) : []) {
    const { value } = Object.getOwnPropertyDescriptor(instance, key) as PropertyDescriptor;
    if (stateOf(value)) (instance as Properties)[key] = finish(value);
  }
  return instance;
}

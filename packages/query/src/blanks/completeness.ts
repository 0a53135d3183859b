import { at, follow, type Holds, type KeyOf, wrongType } from '#core';
import { keyedContainerOf } from '../arguments/keyed.js';
import { isBlank } from './is-blank.js';

type Weights<T> =
  | { readonly [Field in KeyOf<T> & PropertyKey]?: number | undefined }
  | Holds<'map', unknown, number>
  | ReadonlyMap<unknown, number>;

/**
 * The sum of the weights of the fields that are not blank. A field that `weights` does not list
 * weighs 1. It does not look into nested containers. O(number of fields).
 */
export function completeness<T extends object>(
  source: T,
  weights: NoInfer<Weights<T>> = {},
): number {
  keyedContainerOf(weights);
  let sum = 0;
  keyedContainerOf(source).walk(source, (value, key) => {
    const weight = follow(weights, [key], undefined) ?? 1;
    if (!Number.isFinite(weight)) throw wrongType(`a finite weight ${at([key])}`, weight);
    if (!isBlank(value)) sum += weight as number;
  });
  return sum;
}

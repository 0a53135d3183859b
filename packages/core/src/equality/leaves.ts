import { tagOf } from '../base/classify.js';

/**
 * The contents of a built-in leaf that is compared by value, or `undefined` for any other object.
 * `equals` and `hash` both use it, so they agree.
 */
export function leafContents(leaf: object): number | string | ArrayLike<unknown> | undefined {
  const tag = tagOf(leaf);
  if (tag === 'Date') return (leaf as Date).getTime();
  if (ArrayBuffer.isView(leaf)) {
    if (tag !== 'DataView') return leaf as Uint8Array;
    return new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength);
  }
  if (tag.endsWith('ArrayBuffer')) return new Uint8Array(leaf as ArrayBuffer);
  return /^(RegExp|URL|URLSearchParams)$/.test(tag) ? String(leaf) : undefined;
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function equalLeaves(a: object, b: object): boolean {
  const left = tagOf(a) === tagOf(b) ? leafContents(a) : undefined;
  if (left === undefined) return false;
  const right = leafContents(b) as ArrayLike<unknown>;
  if (typeof left !== 'object') return sameValueZero(left, right);
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!sameValueZero(left[index], right[index])) return false;
  }
  return true;
}

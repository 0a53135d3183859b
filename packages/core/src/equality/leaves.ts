import fastDeepEqual from 'fast-deep-equal/es6/index.js';
import { tagOf } from '../base/classify.js';

// The package's ES6 typings declare a CommonJS default that does not match its run-time shape.
const sameBuiltIn = fastDeepEqual as unknown as (a: unknown, b: unknown) => boolean;

/** The leaves that `fast-deep-equal` gets right, given that both have one constructor. */
const TRUSTED = /^(RegExp|URL|URLSearchParams|(Big)?(Int|Uint)\d+(Clamped)?Array)$/;

/**
 * The contents of a built-in leaf that is compared by value, or `undefined` for any other object.
 * `equals` and `hash` both go by it.
 */
export function leafContents(leaf: object): number | string | ArrayLike<unknown> | undefined {
  const tag = tagOf(leaf);
  if (tag === 'Date') return (leaf as Date).getTime();
  if (ArrayBuffer.isView(leaf)) {
    if (tag !== 'DataView') return leaf as Uint8Array;
    return new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength);
  }
  if (tag.endsWith('ArrayBuffer')) return new Uint8Array(leaf as ArrayBuffer);
  return TRUSTED.test(tag) ? String(leaf) : undefined;
}

export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function equalLeaves(a: object, b: object): boolean {
  const tag = tagOf(a);
  if (tag !== tagOf(b)) return false;
  const left = leafContents(a);
  if (left === undefined) return false;
  const trusted = tag === 'Date' ? !Number.isNaN(left) : TRUSTED.test(tag);
  // It knows a RegExp by this realm's constructor.
  if (trusted && a instanceof Object && a.constructor === b.constructor) return sameBuiltIn(a, b);

  const right = leafContents(b) as ArrayLike<unknown>;
  if (typeof left !== 'object') return sameValueZero(left, right);
  return (
    left.length === right.length &&
    (left as unknown[]).every((item, index) => sameValueZero(item, right[index]))
  );
}

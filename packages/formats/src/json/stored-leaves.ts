/**
 * Stores the leaves that JSON cannot hold, as an array of a tag and its data: `["bigint","12"]`.
 */
import { isObject, leafContents, type Properties, tagOf } from '#core';
import { fromBase64, toBase64 } from '../base64.js';

const SPECIAL_NUMBER = /^(NaN|-?Infinity|-0)$/;
const INTEGER = /^(0|-?[1-9]\d*)$/;
const BINARY =
  /^((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array$|^(Shared)?ArrayBuffer$|^DataView$/;

/** The constructor of any of the types that `BINARY` names. */
interface BinaryType {
  new (source: ArrayBuffer | number): ArrayBuffer;
  readonly BYTES_PER_ELEMENT?: number;
}

/** Converts between this machine's byte order and the stored one, which is little-endian. */
function littleEndian<Bytes extends Uint8Array>(bytes: Bytes, width: number): Bytes {
  if (width === 1 || new Uint8Array(Uint16Array.of(1).buffer)[0] === 1) return bytes;
  const swapped = bytes.slice();
  for (let start = 0; start < bytes.length; start += width) {
    swapped.subarray(start, start + width).reverse();
  }
  return swapped as Bytes;
}

/** `undefined` for a leaf that cannot be stored. */
export function storedLeaf(leaf: unknown): unknown[] | undefined {
  if (leaf === undefined) return ['undefined'];
  if (typeof leaf === 'number') return ['number', leaf === 0 ? '-0' : `${leaf}`];
  if (typeof leaf === 'bigint') return ['bigint', `${leaf}`];
  // A subclass of a built-in with its own `equals` may have state that its contents do not show.
  if (!isObject(leaf) || ('equals' in leaf && 'hashCode' in leaf)) return undefined;
  const tag = tagOf(leaf);
  if (tag === 'Date') return [tag, Number.isNaN(leafContents(leaf)) ? null : leafContents(leaf)];
  if (tag === 'RegExp') return [tag, (leaf as RegExp).source, (leaf as RegExp).flags];
  if (tag === 'URL' || tag === 'URLSearchParams') return [tag, leafContents(leaf)];
  if (!BINARY.test(tag)) return undefined;
  const view = leafContents(leaf) as Uint8Array;
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return [tag, toBase64(littleEndian(bytes, view.BYTES_PER_ELEMENT))];
}

/** Returned for a node that is malformed, or that this engine cannot rebuild. */
export const MALFORMED: unique symbol = /* @__PURE__ */ Symbol('malformed');

export function revivedLeaf(node: readonly unknown[]): unknown {
  const [tag, first, second] = node;
  if (tag === 'undefined') return node.length === 1 ? undefined : MALFORMED;
  if (typeof tag !== 'string' || node.length !== (tag === 'RegExp' ? 3 : 2)) return MALFORMED;
  if (tag === 'Date') return revivedDate(first);
  if (typeof first !== 'string') return MALFORMED;
  if (tag === 'number') return SPECIAL_NUMBER.test(first) ? Number(first) : MALFORMED;
  if (tag === 'bigint') return INTEGER.test(first) ? BigInt(first) : MALFORMED;
  if (tag === 'URLSearchParams') return new URLSearchParams(first);
  try {
    if (tag === 'URL') return new URL(first);
    if (tag === 'RegExp') return typeof second === 'string' ? new RegExp(first, second) : MALFORMED;
  } catch {
    return MALFORMED;
  }
  return BINARY.test(tag) ? revivedBinary(tag, first) : MALFORMED;
}

function revivedDate(time: unknown): unknown {
  const date = new Date(typeof time === 'number' ? time : Number.NaN);
  return time === null || date.getTime() === time ? date : MALFORMED;
}

function revivedBinary(tag: string, text: string): unknown {
  const Type = (globalThis as Properties)[tag] as BinaryType | undefined;
  const width = Type?.BYTES_PER_ELEMENT ?? 1;
  const bytes = fromBase64(text);
  if (!Type || !bytes || bytes.length % width) return MALFORMED;
  if (!tag.endsWith('Buffer')) return new Type(littleEndian(bytes, width).buffer);
  const buffer = new Type(bytes.length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

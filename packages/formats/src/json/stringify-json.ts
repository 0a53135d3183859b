import {
  containerOf,
  isKeyed,
  isObject,
  leafData,
  type NodeLimit,
  type Properties,
  wrongType,
} from '#core';
import { checkOptions } from '../check-options.js';
import { displayForm } from '../display-form.js';
import { Output } from '../output.js';
import { KeyQuoter, quote } from './quote.js';

/** The options of `stringifyJSON`. */
export interface StringifyJSONOptions extends NodeLimit {
  /**
   * The indent: a number of spaces up to 10, or a string of spaces or tabs. By default the output
   * is one line.
   */
  readonly indent?: number | string | undefined;
}

/**
 * Calls `toJSON` as `JSON.stringify` does, except on collections, where it would lose key order.
 */
function byOwnJSON(node: unknown): unknown {
  const data = leafData(node);
  if (!isObject(data) || typeof (data as Properties).toJSON !== 'function') return data;
  const kind = containerOf(data)?.kind;
  const isObeyed = kind === 'object' || kind === 'record' || (!kind && !ArrayBuffer.isView(data));
  // An invalid date's `toJSON` returns `null`. Keep the date, so that it is rejected later.
  return isObeyed ? ((data as { toJSON(): unknown }).toJSON() ?? (kind ? null : data)) : data;
}

/** Whether a value is a primitive that a template can turn into text. */
function hasText(value: unknown): boolean {
  return !isObject(value) && typeof value !== 'function' && typeof value !== 'symbol';
}

class JSONWriter extends Output {
  readonly #indent: string;
  readonly #key: KeyQuoter;
  readonly #commaAndKey: KeyQuoter;

  constructor(value: unknown, options: NodeLimit, indent: string) {
    super(value, options);
    this.#indent = indent;
    this.#key = new KeyQuoter('', indent ? ': ' : ':');
    this.#commaAndKey = new KeyQuoter(',', ':');
  }

  write(node: unknown, margin: string, depth: number): void {
    if (isObject(node)) this.#writeObject(node, margin, depth);
    else this.add(this.#leaf(node, depth));
  }

  #writeObject(node: object, margin: string, depth: number): void {
    const shown = displayForm(byOwnJSON(node), this, depth);
    const value = ArrayBuffer.isView(shown) ? Array.from(shown as Uint8Array) : shown;
    const container = containerOf(value);
    if (!container) {
      this.add(this.#leaf(value, depth));
      return;
    }
    const [keys, values] = this.open(container, value, depth);
    const hasKeys = isKeyed(container);
    const mayClash = container.kind === 'map' && keys.some((key) => typeof key !== 'string');
    const names = mayClash ? new Set<string>() : undefined;
    const inner = margin + this.#indent;
    let count = 0;
    this.add(hasKeys ? '{' : '[');
    for (let index = 0; index < keys.length; index++) {
      if (hasKeys && values[index] === undefined) continue;
      this.step(depth, container.kind === 'set' ? index : keys[index]);
      const name = hasKeys ? this.#name(keys[index], names, depth + 1) : undefined;
      this.#startChild(count++ === 0, inner, name);
      this.write(values[index], inner, depth + 1);
    }
    this.add(`${count ? margin : ''}${hasKeys ? '}' : ']'}`);
  }

  #startChild(isFirst: boolean, margin: string, name: string | undefined): void {
    if (name !== undefined && !isFirst && !margin) this.add(this.#commaAndKey.quote(name));
    else
      this.add(`${isFirst ? '' : ','}${margin}${name === undefined ? '' : this.#key.quote(name)}`);
  }

  #name(given: unknown, taken: Set<string> | undefined, depth: number): string {
    const key = isObject(given) ? leafData(given) : given;
    if (!hasText(key)) throw this.unwritable(depth, 'a key of JSON', key);
    if (taken?.has(`${key}`)) throw this.fault(depth, 'Expected keys that differ as text');
    taken?.add(`${key}`);
    return `${key}`;
  }

  #leaf(value: unknown, depth: number): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw this.fault(depth, `Expected a number that JSON can hold, got ${value}`);
    }
    if (!hasText(value)) throw this.unwritable(depth, 'JSON', value);
    return `${value ?? null}`;
  }
}

/**
 * Writes ordinary JSON, with bigints in full and a Map's keys in their order. Sets become arrays. A
 * value that `JSON.stringify` would silently lose, such as `NaN` or a function, throws a
 * `FormatError` with its path. O(n), where a shared part counts each time it occurs.
 */
export function stringifyJSON(value: unknown, options: StringifyJSONOptions = {}): string {
  checkOptions(options, ['indent', 'maxNodes']);
  const { indent = '' } = options;
  const space = typeof indent === 'number' ? ' '.repeat(Math.min(Math.max(indent, 0), 10)) : indent;
  if (typeof space !== 'string' || /[^ \t]/.test(space))
    throw wrongType('a number, spaces or tabs as indent', indent);
  const writer = new JSONWriter(value, options, space);
  writer.write(value, space && '\n', 0);
  return writer.text;
}

import { classNameOf, isObject, tagOf } from './classify.js';

const MAX_PATH_TEXT = 200;

/** The kind of a value, for messages. It never shows contents, which may be secret or huge. */
export function describe(value: unknown): string {
  if (!isObject(value)) return value === null || Number.isNaN(value) ? String(value) : typeof value;
  const tag = tagOf(value);
  const name = (tag === 'Object' && classNameOf(value)) || tag;
  return name === 'Object' || name === 'Array' ? name.toLowerCase() : name;
}

export function wrongType(expected: string, value: unknown): TypeError {
  return new TypeError(`Expected ${expected}, got ${describe(value)}`);
}

export function checkFunction<F>(value: F): F {
  if (typeof value !== 'function') throw wrongType('a function', value);
  return value;
}

/** One step of a path as text. The parser reads back every string and safe integer. */
export function formatStep(key: unknown, first: boolean): string {
  if (typeof key !== 'string') return `[${Object(key) === key ? describe(key) : String(key)}]`;
  if (/^[^.[\]]+$/.test(key)) return first ? key : `.${key}`;
  return `[${JSON.stringify(key)}]`;
}

export function formatPath(keys: readonly unknown[]): string {
  return keys.map((key, index) => formatStep(key, index === 0)).join('');
}

/** The location for an error message, such as `at users[0].name`. */
export function at(keys: readonly unknown[]): string {
  const text = formatPath(keys) || 'the root';
  return `at ${text.length > MAX_PATH_TEXT ? `${text.slice(0, MAX_PATH_TEXT)}...` : text}`;
}

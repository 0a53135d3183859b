import { formatPath, wrongType } from '../base/describe.js';
import { isFromText, keysOf, STEPS, type Steps } from './keys.js';
import { syntaxError } from './parse.js';
import type { ParsePointer } from './text-types.js';
import type { KeysOf, PathLike } from './types.js';

/** A parsed path, accepted wherever a path is. Make one with `path` or `pointer`. */
export interface Path<Keys extends readonly unknown[] = readonly unknown[]> {
  readonly keys: Keys;
  /** The path as text. `path` reads it back, if every key is a string or a safe integer. */
  toString(): string;
}

class ParsedPath implements Path {
  readonly keys: readonly unknown[];
  readonly #steps: Steps;

  constructor(keys: readonly unknown[], fromText: boolean) {
    this.keys = Object.freeze([...keys]);
    // A second copy, since the engine reads a frozen array more slowly.
    this.#steps = { keys: [...keys], fromText };
    Object.freeze(this);
  }

  get [STEPS](): Steps {
    return this.#steps;
  }

  toString(): string {
    return formatPath(this.keys);
  }
}

/** Parses or copies a path once, for reuse. Bad syntax is a `PathError` with its `position`. */
export function path<const P extends PathLike>(textOrKeys: P): Path<KeysOf<P>> {
  return new ParsedPath(keysOf(textOrKeys), isFromText(textOrKeys)) as Path as Path<KeysOf<P>>;
}

/** Reads a JSON Pointer (RFC 6901), such as `/a/0/b~1c`. Its keys are all strings. */
export function pointer<Text extends string>(text: Text): Path<ParsePointer<Text>>;
export function pointer(text: string): Path<readonly string[]> {
  if (typeof text !== 'string') throw wrongType('a JSON Pointer', text);
  return path(parsePointer(text));
}

export function parsePointer(text: string): readonly string[] {
  if (text && text[0] !== '/') throw syntaxError(text, 0, '"/"');
  const badEscape = text.search(/~(?![01])/);
  if (badEscape >= 0) throw syntaxError(text, badEscape, '"~0" or "~1"');
  const tokens = keysOf(text.split('/').slice(1)) as string[];
  return tokens.map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}

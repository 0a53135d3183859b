/**
 * A JSON parser for what `JSON.parse` cannot do: keep every digit of an integer and the order of
 * keys, reject duplicate keys, and report the line and column of an error.
 */
import { Walk } from '#core';
import { faultAt } from '../faults.js';
import type { FormatError } from '../format-error.js';

const SPACE = /[ \t\n\r]*/y;
const WORD = /true|false|null/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
/** All but a quote, a backslash and the control characters. */
const UNESCAPED = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

const END = 'the end of the text';

class ExactParser extends Walk<never> {
  readonly #text: string;
  readonly #firstLine: number;
  #at = 0;

  constructor(text: string, firstLine: number) {
    super();
    this.#firstLine = firstLine;
    this.#text = text;
  }

  document(depth: number): unknown {
    const value = this.#value(depth);
    if (this.#peek() !== undefined) throw this.#expected(END);
    return value;
  }

  #fault(offset: number, message: string): FormatError {
    return faultAt(this.#text, offset, message, this.#firstLine);
  }

  /** Recognizes common mistakes, such as a comment or a trailing comma, for a better message. */
  #cause(what: string): string | undefined {
    const next = this.#text.slice(this.#at, this.#at + 2);
    const before = this.#text.slice(0, this.#at);
    if (/quote$|escape/.test(what)) return undefined;
    if (/^(\/[/*]|#)/.test(next)) return 'a comment, which JSON does not allow';
    if (/^[\]}]/.test(next) && before.trimEnd().endsWith(','))
      return 'a trailing comma, which JSON does not allow';
    const isOnNewLine = /[\r\n]/.test(before.slice(before.trimEnd().length));
    if (what === END && isOnNewLine && /^[[{"\dtfn-]/.test(next)) {
      return 'a second value. For one value a line (JSON Lines), use parseJSONLines';
    }
    return undefined;
  }

  #expected(what: string): FormatError {
    const code = this.#text.codePointAt(this.#at);
    const got = code === undefined ? END : JSON.stringify(String.fromCodePoint(code));
    return this.#fault(this.#at, `Expected ${what}, got ${this.#cause(what) ?? got}`);
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const found = pattern.test(this.#text);
    if (found) this.#at = pattern.lastIndex;
    return found;
  }

  /** The next character that is not white space. */
  #peek(): string | undefined {
    if (this.#text.charCodeAt(this.#at) <= 32) this.#skip(SPACE);
    return this.#text[this.#at];
  }

  #take(character: string): boolean {
    const found = this.#peek() === character;
    if (found) this.#at++;
    return found;
  }

  #value(depth: number): unknown {
    if (this.#peek() === '"') return this.#string();
    if (this.#take('{')) return this.#object(depth);
    if (this.#take('[')) return this.#array(depth);
    const start = this.#at;
    if (this.#skip(NUMBER)) return this.#number(start);
    if (this.#skip(WORD)) return this.#text[start] === 'n' ? null : this.#text[start] === 't';
    throw this.#expected('a JSON value');
  }

  #number(start: number): number | bigint {
    const source = this.#text.slice(start, this.#at);
    const number = Number(source);
    if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
    if (!/[.eE]/.test(source)) return BigInt(source);
    if (Number.isFinite(number)) return number;
    throw this.#fault(start, 'Expected a number within ±1.8e308');
  }

  #string(): string {
    const start = this.#at++;
    let escapes = 0;
    while (this.#skip(UNESCAPED) && this.#skip(ESCAPE)) escapes++;
    if (this.#text[this.#at] === '\\') {
      this.#at++;
      throw this.#expected('an escape such as \\\\, \\n or \\u00e9');
    }
    if (this.#text[this.#at] !== '"') throw this.#expected('a closing quote');
    const source = this.#text.slice(start, ++this.#at);
    return escapes ? JSON.parse(source) : source.slice(1, -1);
  }

  #array(depth: number): unknown[] {
    this.enter(depth, 0);
    const items: unknown[] = [];
    if (this.#take(']')) return items;
    do {
      this.step(depth, items.length);
      items.push(this.#value(depth + 1));
    } while (this.#take(','));
    if (this.#take(']')) return items;
    throw this.#expected('"," or "]"');
  }

  #object(depth: number): Map<string, unknown> {
    this.enter(depth, 0);
    const entries = new Map<string, unknown>();
    if (this.#take('}')) return entries;
    do {
      if (this.#peek() !== '"') throw this.#expected('a key in double quotes');
      const start = this.#at;
      const key = this.#string();
      if (entries.has(key)) {
        const shown = JSON.stringify(key.slice(0, 80));
        throw this.#fault(start, `Expected distinct keys, got ${shown} twice`);
      }
      if (!this.#take(':')) throw this.#expected('":"');
      this.step(depth, key);
      entries.set(key, this.#value(depth + 1));
    } while (this.#take(','));
    if (this.#take('}')) return entries;
    throw this.#expected('"," or "}"');
  }
}

/** Objects become native Maps, which keep the order of keys such as `"2"` and `"1"`. */
export function readExactly(text: string, firstLine = 1, depth = 0): unknown {
  return new ExactParser(text, firstLine).document(depth);
}

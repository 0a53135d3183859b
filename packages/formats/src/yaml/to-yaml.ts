import {
  type Container,
  containerOf,
  type Entries,
  fromJS,
  isKeyed,
  type NodeLimit,
  Set as PersistentSet,
  tagOf,
} from '#core';
import { toBase64 } from '../base64.js';
import { displayForm } from '../display-form.js';
import { Output } from '../output.js';
import { blockText, inlineText, numberText, quoted } from './scalars.js';

/** YAML allows 1,024 characters for a key that has no `?` before it. */
const MAX_IMPLICIT_KEY = 1000;

/**
 * We write YAML ourselves, since the `yaml` package overflows the stack well before 1,000 levels.
 */
class YAMLWriter extends Output {
  /** Writes `value` and ends its line. It comes after `key:`, or else at the column of `indent`. */
  write(value: unknown, indent: string, afterKey: boolean, depth: number): void {
    const shown = displayForm(value, this, depth);
    const container = containerOf(shown);
    const gap = afterKey ? ' ' : '';
    if (!container) {
      const block = typeof shown === 'string' ? blockText(shown, indent || '  ') : undefined;
      this.add(`${gap}${block ?? this.#scalar(shown, depth)}\n`);
      return;
    }
    const [keys, values] = this.#entries(container, shown, depth);
    if (keys.length === 0) this.add(isKeyed(container) ? `${gap}{}\n` : `${gap}[]\n`);
    else if (afterKey) this.add(`\n${indent}`);
    const inner = `${indent}  `;
    for (let index = 0; index < keys.length; index++) {
      this.step(depth, keys[index]);
      if (index) this.add(indent);
      if (isKeyed(container)) this.#key(keys[index], indent, depth + 1);
      else this.add('- ');
      this.write(values[index], inner, isKeyed(container), depth + 1);
    }
  }

  #entries(container: Container, node: unknown, depth: number): Entries {
    const [keys, values] = this.open(container, node, depth);
    if (container.kind === 'map' && keys.some((key) => typeof key !== 'string')) {
      this.#checkDistinct(keys, depth);
    }
    if (!isKeyed(container) || !values.includes(undefined)) return [keys, values];
    // Omit `undefined` fields. Written as `null`, an optional field would fail validation when
    // read.
    const isPresent = (_: unknown, index: number): boolean => values[index] !== undefined;
    return [keys.filter(isPresent), values.filter(isPresent)];
  }

  /** Keys such as `1` and `1n`, or a date and its text, are one key to a parser. */
  #checkDistinct(keys: unknown[], depth: number): void {
    const asRead = keys.map((key) => {
      this.step(depth, key);
      const shown = displayForm(key, this, depth + 1);
      if (containerOf(shown)) return fromJS(shown);
      const isDate = tagOf(shown) === 'Date';
      return this.#scalar(isDate ? (shown as Date).toISOString() : shown, depth + 1);
    });
    if (PersistentSet(asRead).size === keys.length) return;
    throw this.fault(depth, 'Expected keys that differ when they are written as YAML');
  }

  #key(key: unknown, indent: string, depth: number): void {
    const shown = displayForm(key, this, depth);
    const text = containerOf(shown) ? undefined : this.#scalar(shown, depth);
    if (text !== undefined && text.length <= MAX_IMPLICIT_KEY) {
      this.add(`${text}:`);
      return;
    }
    this.add('? ');
    this.write(shown, `${indent}  `, false, depth);
    this.add(`${indent}:`);
  }

  #scalar(leaf: unknown, depth: number): string {
    if (typeof leaf === 'string') return inlineText(leaf);
    if (typeof leaf === 'number') return numberText(leaf);
    if (leaf == null) return 'null';
    if (typeof leaf === 'boolean' || typeof leaf === 'bigint') return `${leaf}`;
    if (tagOf(leaf) === 'Date') return (leaf as Date).toISOString();
    if (tagOf(leaf) === 'Uint8Array') return `!!binary ${quoted(toBase64(leaf as Uint8Array))}`;
    throw this.unwritable(depth, 'YAML', leaf);
  }
}

/**
 * Writes block-style YAML without anchors, and quotes any text that a parser of YAML 1.1 or 1.2
 * could take for another type. What YAML cannot hold, such as a function, is a `FormatError` with
 * its path. O(n), where a shared part counts each time it occurs.
 */
export function toYAML(value: unknown, options?: NodeLimit): string {
  const writer = new YAMLWriter(value, options);
  writer.write(value, '', false, 0);
  return writer.text;
}

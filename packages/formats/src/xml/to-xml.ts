import {
  type Container,
  containerOf,
  isKeyed,
  isObject,
  leafData,
  type NodeLimit,
  tagOf,
  typeNameOf,
  wrongType,
} from '#core';
import { toBase64 } from '../base64.js';
import { displayForm } from '../display-form.js';
import { Output } from '../output.js';
import { escapeAttribute, escapeText, forbiddenIn, isName } from './syntax.js';

/** The options of `toXML`. */
export interface XMLOptions extends NodeLimit {
  /** The outermost element's name. The default is a Record's or struct's name, or else `root`. */
  readonly root?: string | undefined;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const XSI = ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

interface Tag {
  readonly name: string;
  readonly attributes: string;
}

const ITEM: Tag = { name: 'item', attributes: '' };

class XMLWriter extends Output {
  usesNil = false;

  /** Writes `value` as exactly one element, even if it is a list. */
  element(tag: Tag, value: unknown, indent: string, depth: number): void {
    const start = `${indent}<${tag.name}${tag.attributes}`;
    const shown = displayForm(value, this, depth);
    const container = containerOf(shown);
    if (!container) {
      this.#leaf(start, tag, shown, depth);
      return;
    }
    const [keys, values] = this.open(container, shown, depth);
    if (values.every((child) => child === undefined && isKeyed(container))) {
      this.add(`${start}${isKeyed(container) ? '' : ' empty="true"'}/>\n`);
      return;
    }
    this.add(`${start}>\n`);
    const inner = `${indent}  `;
    const tags = isKeyed(container) ? this.#tagsFor(keys, container, depth) : undefined;
    for (let index = 0; index < values.length; index++) {
      this.step(depth, keys[index]);
      if (tags) this.#field(tags[index] as Tag, values[index], inner, depth + 1);
      else this.element(ITEM, values[index], inner, depth + 1);
    }
    this.add(`${indent}</${tag.name}>\n`);
  }

  /** Writes a field. A list repeats the field's element for each item. */
  #field(tag: Tag, value: unknown, indent: string, depth: number): void {
    if (value === undefined) return;
    const shown = displayForm(value, this, depth);
    const container = containerOf(shown);
    if (!container || isKeyed(container) || container.size(shown as object) === 0) {
      this.element(tag, shown, indent, depth);
      return;
    }
    const [keys, items] = this.open(container, shown, depth);
    for (let index = 0; index < items.length; index++) {
      this.step(depth, keys[index]);
      this.element(tag, items[index], indent, depth + 1);
    }
  }

  #leaf(start: string, tag: Tag, leaf: unknown, depth: number): void {
    this.usesNil ||= leaf == null;
    if (leaf == null) this.add(`${start} xsi:nil="true"/>\n`);
    else this.add(`${start}>${escapeText(this.#textOf(leaf, depth))}</${tag.name}>\n`);
  }

  #textOf(leaf: unknown, depth: number): string {
    if (typeof leaf === 'string') {
      const character = forbiddenIn(leaf);
      if (!character) return leaf;
      throw this.fault(depth, `Expected text without ${character}, which XML cannot hold`);
    }
    if (Object.is(leaf, -0)) return '-0';
    if (!isObject(leaf) && typeof leaf !== 'function' && typeof leaf !== 'symbol') return `${leaf}`;
    if (tagOf(leaf) === 'Date') return (leaf as Date).toISOString();
    if (tagOf(leaf) === 'Uint8Array') return toBase64(leaf as Uint8Array);
    throw this.unwritable(depth, 'XML', leaf);
  }

  #tagsFor(keys: unknown[], { kind }: Container, depth: number): Tag[] {
    const seen = kind === 'map' ? new Set<string>() : undefined;
    return keys.map((key) => {
      this.step(depth, key);
      if (containerOf(leafData(key)))
        throw this.fault(depth + 1, 'Expected a key that can be text in XML');
      const text = this.#textOf(displayForm(key, this, depth + 1), depth + 1);
      if (seen?.has(text)) throw this.fault(depth + 1, 'Expected keys that differ as text');
      seen?.add(text);
      if (isName(text)) return { name: text, attributes: '' };
      return { name: 'entry', attributes: ` key="${escapeAttribute(text)}"` };
    });
  }
}

function rootFor(value: unknown, root: unknown): string {
  if (root === undefined) {
    const typeName = typeNameOf(containerOf(value), value);
    return typeName && isName(typeName) ? typeName : 'root';
  }
  if (typeof root !== 'string') throw wrongType('root to be a string', root);
  if (isName(root)) return root;
  throw new RangeError(`Expected root to be an XML name without a colon, got "${root}"`);
}

/**
 * Writes an indented XML document in which fields are elements and lists repeat. A key that is no
 * XML name becomes `<entry key="...">`. What XML cannot hold, such as a control character, is a
 * `FormatError` with its path. O(n), where a shared part counts each time it occurs.
 */
export function toXML(value: unknown, options?: XMLOptions): string {
  const name = rootFor(value, options?.root);
  const writer = new XMLWriter(value, options);
  writer.element({ name, attributes: '' }, value, '', 0);
  const afterName = writer.text.slice(name.length + 1);
  return `${DECLARATION}<${name}${writer.usesNil ? XSI : ''}${afterName}`;
}

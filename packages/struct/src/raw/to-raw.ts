import {
  at,
  containerOf,
  describe,
  type Entries,
  entriesOf,
  isKeyed,
  isObject,
  keyClash,
  leafData,
  type Properties,
  toProperties,
  Walk,
} from '#core';
import { type Definition, definitionOf } from '../instances/definition.js';
import { extrasOf } from '../instances/extras.js';
import { isOrWraps, type Rule } from '../rules/rule.js';
import { Run } from '../rules/run.js';

/** A container's keys and values, and the rule of each value where it is known. */
type Children = [...Entries, rules: (Rule | undefined)[]];

class RawWriter extends Walk<unknown> {
  write(stored: unknown, field: Rule | undefined, depth: number): unknown {
    let value = stored;
    let rule = this.#effectiveRule(field, value, depth);
    if (rule?.kind === 'convert')
      [value, rule] = [this.#convertBack(rule, value, depth), undefined];
    value = leafData(value);
    const container = containerOf(value);
    if (!container) return this.#leaf(value, depth);
    const known = this.recall(value, rule);
    if (known) return known;

    const definition = definitionOf(value);
    const [keys, values, rules] = definition
      ? this.#fields(definition, value as Properties, depth)
      : childrenOf(entriesOf(container, value as object), rule);
    const start = this.enter(depth, values.length);
    for (let index = 0; index < values.length; index++) {
      this.step(depth, keys[index]);
      values[index] = this.write(values[index], rules[index], depth + 1);
      if (rule?.keyRule) keys[index] = this.write(keys[index], rule.keyRule, depth + 1);
    }
    // JSON has no `undefined`, and a tuple may lack its last items.
    while (rule?.items && values.length && values.at(-1) === undefined) values.pop();
    const raw = isKeyed(container)
      ? toProperties(keys.map(leafData), values, () => this.pathTo(depth))
      : values;
    return this.leave(start, raw, value, rule);
  }

  /**
   * The rule that decides how `value` is written: the outermost converter, or else the innermost
   * rule.
   */
  #effectiveRule(field: Rule | undefined, value: unknown, depth: number): Rule | undefined {
    let rule = field;
    while (rule && value !== undefined && rule.kind !== 'convert') {
      if (rule.kind === 'nullable' && value === null) return undefined;
      if (!rule.inner && !rule.options) return rule;
      rule = rule.inner ?? storingOption(rule, value, depth);
    }
    return value === undefined ? undefined : rule;
  }

  #convertBack({ back }: Rule, value: unknown, depth: number): unknown {
    if (back) return back(value);
    throw new TypeError(`Expected t.convert to have a way back, ${at(this.pathTo(depth))}`);
  }

  #fields(
    { layout, rules, keys, slotOfKey }: Definition,
    record: Properties,
    depth: number,
  ): Children {
    const values = layout.read(record);
    const isSent = (_: unknown, slot: number): boolean =>
      values[slot] !== undefined && !isOrWraps(rules[slot], 'transient');
    const children: Children = [keys.filter(isSent), values.filter(isSent), rules.filter(isSent)];
    for (const [key, value] of extrasOf(record) ?? []) {
      if (slotOfKey(key) !== undefined) throw keyClash([...this.pathTo(depth), key]);
      children[0].push(key);
      children[1].push(value);
    }
    return children;
  }

  #leaf(leaf: unknown, depth: number): unknown {
    if (typeof leaf === 'bigint')
      return Number.isSafeInteger(Number(leaf)) ? Number(leaf) : `${leaf}`;
    if (
      leaf == null ||
      Number.isFinite(leaf) ||
      typeof leaf === 'string' ||
      typeof leaf === 'boolean'
    )
      return leaf;
    const text = isObject(leaf) && (leaf as { toJSON?(): unknown }).toJSON?.();
    if (typeof text === 'string') return text;
    throw new TypeError(
      `Expected a value that JSON can hold, got ${describe(leaf)} ${at(this.pathTo(depth))}`,
    );
  }
}

function childrenOf([keys, values]: Entries, rule: Rule | undefined): Children {
  return [keys, values, values.map((_, index) => rule?.item ?? rule?.items?.[index])];
}

/** The first of a union's options that would store `value` as it is. */
function storingOption({ optionsFor }: Rule, value: unknown, depth: number): Rule | undefined {
  return optionsFor?.(value, false).find(({ check }) =>
    Object.is(new Run(false).start(check, value, undefined, depth), value),
  );
}

/**
 * The inverse of `parse`: turns a struct, or anything that holds structs, into plain JSON data. It
 * uses the keys of `t.from` and the `back` function of each `t.convert`. It includes extras and
 * leaves out transient fields. A converter without `back`, or a value that JSON cannot hold, is a
 * `TypeError`. O(n).
 */
export function toRaw(value: unknown): unknown {
  return new RawWriter().write(value, undefined, 0);
}

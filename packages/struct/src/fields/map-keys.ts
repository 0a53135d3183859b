/** The option `key` of `t.map`. */
import { isObject, isPlain, MISSING, twinOf, wrongType } from '#core';
import { isOrWraps, type Rule, withoutModifiers } from '../rules/rule.js';
import { partRuleOf } from '../rules/rule-of.js';
import { INVALID, Run } from '../rules/run.js';

function isKey(value: unknown): boolean {
  return typeof value === 'string' || Number.isFinite(value);
}

/** `false` only if `rule` is sure to store no value of this type. */
function mayStore(rule: Rule, type: 'string' | 'number'): boolean {
  const { kind } = rule;
  // A lazy field's target may not exist yet, so do not look at it.
  if (kind === 'lazy' || kind === 'schema' || kind === 'unknown') return true;
  if (rule.literals) return rule.literals.some((literal) => typeof literal === type);
  const parts = rule.inner ? [rule.inner] : rule.options;
  return (
    parts?.some((part) => mayStore(part, type)) ?? type === (kind === 'integer' ? 'number' : kind)
  );
}

/** The field for the keys, if `options` has one. */
export function keyRuleIn(options: unknown): Rule | undefined {
  // `fields.map(t.map)` passes an index or a key.
  if (!isObject(options) && typeof options !== 'function') return undefined;
  if ('~standard' in options) {
    throw new TypeError(
      'Expected one field, got two: give the keys as the option key, as in t.map(value, { key })',
    );
  }
  if (!isPlain(options)) throw wrongType('an object of options', options);
  const stray = Object.keys(options).find((name) => name !== 'key');
  if (stray !== undefined) throw new TypeError(`Unknown option "${stray}": expected key`);
  const { key } = options as { key?: unknown };
  if (key === undefined) return undefined;
  const rule = partRuleOf(key);
  if (mayStore(rule, 'string') || mayStore(rule, 'number')) return rule;
  throw new TypeError(
    `Expected the option key to store a string or a number, got ${rule.expected}`,
  );
}

/**
 * The forms of `key` to try, in order. JSON and paths write numbers as strings, so `7` and `'7'`
 * must become the same key. A converter always gets the string.
 */
function spellingsOf(rule: Rule, key: string | number, isRaw: boolean): unknown[] {
  const text = `${key}`;
  const number = twinOf(text);
  if (number === MISSING || !mayStore(rule, 'number') || (isRaw && isOrWraps(rule, 'convert')))
    return [text];
  return mayStore(rule, 'string') ? [number, text] : [number];
}

/** The key to store for `key`, or `INVALID`. `depth` is that of the map. */
export function checkKey(rule: Rule, key: unknown, run: Run, depth: number): unknown {
  const notAKey = 'expected a string or a number as the key';
  if (typeof key !== 'string' && typeof key !== 'number') return run.fail(depth, notAKey, [key]);
  const spellings = spellingsOf(rule, key, run.raw);
  if (rule.accepts?.(spellings[0]) && isKey(spellings[0])) return spellings[0];
  const trial = new Run(run.raw);
  for (const spelling of spellings) {
    const stored = rule.check(spelling, trial, 0);
    if (stored !== INVALID) return isKey(stored) ? stored : run.fail(depth, notAKey, [key]);
  }
  // The type that a Standard Schema expects is unknown, so report the issues of both forms.
  const issues = withoutModifiers(rule).kind === 'schema' ? trial.issues : trial.issues.slice(0, 1);
  return run.fail(depth, `bad key: ${issues.map(({ message }) => message).join('; ')}`, [key]);
}

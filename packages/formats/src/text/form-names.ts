/** Renames a form's entries so that each name refers to exactly one field or list item. */
import { describe, isObject } from '#core';
import type { Definition } from '#struct';
import { Refusal } from '../cells/cell.js';
import { type Match, matcherFor } from '../cells/name-matching.js';
import { isOnly, type Target, tupleItems } from '../cells/target.js';
import type { Entry } from './form-entries.js';

/** The value for a field that was sent more than once. */
export class Repeated extends Refusal {
  readonly text: string;

  constructor(...values: [unknown, unknown]) {
    super('is too many: expected one value, got several', false, 'Give only one value');
    this.text = values.map((value) => (isObject(value) ? describe(value) : value)).join(', ');
  }
}

/** For one list: the values sent, minus skipped blanks, and how many have been given an index. */
interface Counts {
  sent: number;
  taken: number;
}

/**
 * Whether this is the empty file that a file input sends when nothing was chosen. A server action
 * receives it with the name `undefined` or `blob`.
 */
function isNoFile(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { name, size, type } = value as { name?: unknown; size?: unknown; type?: unknown };
  if (size !== 0) return false;
  return !name || name === 'undefined' || (name === 'blob' && type === 'application/octet-stream');
}

function stemOf(name: string): string {
  return name.endsWith('[]') ? name.slice(0, -2) : name;
}

function takesItems(target: Target, hasBrackets: boolean): boolean {
  return (
    isOnly(target, 'list', 'set', 'tuple') || (hasBrackets && isOnly(target, 'unknown', 'schema'))
  );
}

/** Returns one entry for each field. A list's values are named `tags[0]`, `tags[1]` and so on. */
export function oneEntryPerField(definition: Definition, entries: readonly Entry[]): Entry[] {
  const stems = entries.map(([name]) => stemOf(name));
  const match = matcherFor(definition, stems);
  const matches = stems.map((stem) => match(stem));
  const lists = new Map<string, Counts>();
  const placed = new Map<string, Entry>();

  /** The index of a value in its list, or `undefined` for a blank that is skipped. */
  function nextIndex({ identity, target }: Match, isBlank: boolean): number | undefined {
    const list = lists.get(identity) as Counts;
    const positions = tupleItems(target)?.length ?? 0;
    // Forms send a hidden blank to mean an empty list, so blanks are skipped. In a tuple, a blank
    // keeps its position.
    if (isBlank && list.sent > positions) {
      list.sent--;
      return undefined;
    }
    // An extra value for a tuple gets the last index again, and so is rejected as a repeat.
    return positions ? Math.min(list.taken++, positions - 1) : list.taken++;
  }

  function put({ identity, target }: Match, name: string, value: unknown): void {
    // A hidden `false` before a checkbox is the usual way to send both states.
    const earlier = placed.get(identity);
    if (!earlier || isOnly(target, 'boolean')) placed.set(identity, [name, value]);
    else if (!(earlier[1] instanceof Repeated)) earlier[1] = new Repeated(earlier[1], value);
  }

  const areItems = matches.map((found, at) => {
    if (!found || !takesItems(found.target, stems[at] !== entries[at]?.[0])) return false;
    const list = lists.get(found.identity);
    if (list) list.sent++;
    else lists.set(found.identity, { sent: 1, taken: 0 });
    return true;
  });
  entries.forEach(([, sent], at) => {
    const [stem, found] = [stems[at] as string, matches[at]];
    if (!found) return;
    const isUntouched = isNoFile(sent);
    const value = isUntouched ? undefined : sent;
    if (areItems[at]) {
      const index = nextIndex(found, (value ?? '') === '');
      const name = `${stem}[${index}]`;
      const item = index !== undefined && match(name);
      if (item) put(item, name, value);
    } else if (!isUntouched || isOnly(found.target, 'string')) put(found, stem, value);
  });
  return [...placed.values()];
}

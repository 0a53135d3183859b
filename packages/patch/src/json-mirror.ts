import {
  type Container,
  containerOf,
  type Entries,
  entriesOf,
  equals,
  isTransientField,
  leafData,
  MAX_NODES,
  MISSING,
  putProperty,
} from '#core';
import { diff } from './diff.js';
import type { Edit } from './edit.js';
import { type JSONPatchOperation, operationError, type ParsedOperation } from './operations.js';
import { type ChildRef, Patcher, type Watcher } from './patcher.js';
import { pointerStep } from './pointer-text.js';
import { hasOwnJSON, isOmitted, jsonValue } from './wire-value.js';

/** Applies `parsed` to `before`, and returns the operations that do the same to its JSON form. */
export function mirrorInJSON(
  parsed: readonly ParsedOperation[],
  before: unknown,
): JSONPatchOperation[] {
  const mirror = new Mirror();
  const patcher = new Patcher(before, MAX_NODES, mirror);
  parsed.forEach((operation, index) => {
    mirror.begin(operation, index);
    patcher.apply(operation, index);
  });
  patcher.finish();
  return mirror.operations;
}

function membersOf(set: unknown): unknown[] {
  return entriesOf(containerOf(set) as Container, set as object)[1];
}

/** Whether this child appears in the JSON form of `parent`. */
function isShown(parent: Edit, child: unknown): boolean {
  return child !== MISSING && (parent.container.kind === 'list' || !isOmitted(child));
}

function toJSONOrNull(value: unknown): unknown {
  const json = jsonValue(value);
  return json === MISSING ? null : json;
}

/**
 * Records each change as an operation on the document's JSON. Three kinds of change are known only
 * when their container closes: the indexes of a Set's members, the values that a record converts or
 * fills in, and the result of a `toJSON` method.
 */
class Mirror implements Watcher {
  readonly operations: JSONPatchOperation[] = [];
  #operation!: ParsedOperation;
  #index = 0;
  /** For a `copy` or `move`: where the value lies in the JSON, if it is there. */
  #from: string | undefined;
  /** The `remove` that a `move` has made so far. */
  #removal: JSONPatchOperation | undefined;

  begin(operation: ParsedOperation, index: number): void {
    this.#operation = operation;
    this.#index = index;
    this.#from = this.#removal = undefined;
  }

  read([parent, key]: ChildRef): void {
    if (isShown(parent, parent.peek(key))) this.#from = this.#pointer(parent, key);
  }

  tested([parent, key]: ChildRef, value: unknown): void {
    const path =
      parent.container.kind === 'set'
        ? this.#memberPointer(parent, value)
        : isShown(parent, value)
          ? this.#pointer(parent, key)
          : undefined;
    if (path !== undefined) this.operations.push({ op: 'test', path, value: toJSONOrNull(value) });
  }

  removed([parent, key]: ChildRef, old: unknown): void {
    const path = isShown(parent, old) ? this.#pointer(parent, key) : undefined;
    if (path === undefined) return;
    if (path === '') throw operationError(this.#index, [], 'JSON has no undefined');
    this.#removal = { op: 'remove', path };
    this.operations.push(this.#removal);
  }

  put([parent, key]: ChildRef, old: unknown, value: unknown): void {
    if (!isShown(parent, value)) {
      this.removed([parent, key], parent.parent ? old : null);
      return;
    }
    const path = this.#pointer(parent, key);
    if (path === undefined) return;
    const { op } = this.#operation;
    const from = this.#from;
    // Writing over an equal value keeps the old one, whose Sets may be in another order. A `copy`
    // or `move` in the JSON would not match that.
    const isTransferred = from !== undefined && old !== value && !isOmitted(value);
    if (isTransferred && op === 'copy') this.operations.push({ op, from, path });
    else if (isTransferred && this.#removal && this.#removal === this.operations.at(-1)) {
      this.operations.splice(-1, 1, { op: 'move', from, path });
    } else {
      const replaces = isShown(parent, old) && (op === 'replace' || !parent.parent);
      this.operations.push({ op: replaces ? 'replace' : 'add', path, value: toJSONOrNull(value) });
    }
  }

  readonly closed = (edit: Edit, result: object, written: Entries | undefined): void => {
    const { kind } = edit.container;
    const isOpaque = hasOwnJSON(edit.source);
    if (!isOpaque && kind !== 'set' && kind !== 'record') return;
    const base = this.#pointer(edit.parent as Edit, edit.key);
    if (base === undefined) return;
    if (isOpaque) this.#diff(base, edit.source, result);
    else if (kind === 'set') this.#changeMembers(base, edit.source, result);
    else this.#settleFields(base, result, written as Entries);
  };

  /**
   * Assumes that members keep their order and new ones come last. If not, the patch is longer but
   * still correct.
   */
  #changeMembers(base: string, source: object, result: object): void {
    const members = membersOf(result);
    let kept = 0;
    for (const old of membersOf(source)) {
      if (kept < members.length && equals(old, members[kept])) kept++;
      else this.operations.push({ op: 'remove', path: `${base}/${kept}` });
    }
    for (; kept < members.length; kept++) {
      this.operations.push({
        op: 'add',
        path: `${base}/${kept}`,
        value: toJSONOrNull(members[kept]),
      });
    }
  }

  /** A record fills in defaults, and a struct converts what it is given. */
  #settleFields(base: string, record: object, written: Entries): void {
    const container = containerOf(record) as Container;
    const given = new Map(written[0].map((key, index) => [key, written[1][index]]));
    const [asWritten, asStored] = [{}, {}];
    container.walk(record, (value, key) => {
      if (isTransientField(container, key) || Object.is(value, given.get(key))) return;
      putProperty(asWritten, key as string, given.get(key));
      putProperty(asStored, key as string, value);
    });
    this.#diff(base, asWritten, asStored);
  }

  #diff(base: string, before: object, after: object): void {
    for (const change of diff(toJSONOrNull(before), toJSONOrNull(after))) {
      this.operations.push({ ...change, path: base + change.path.map(pointerStep).join('') });
    }
  }

  #memberPointer({ parent, key }: Edit, member: unknown): string | undefined {
    const members = membersOf(parent?.get(key));
    const base = this.#pointer(parent as Edit, key);
    const index = members.findIndex((other) => equals(other, member));
    return base === undefined ? base : `${base}/${index}`;
  }

  /** The JSON Pointer for a child, or `undefined` if the child does not appear in the JSON. */
  #pointer({ container, source, parent, key: ownKey }: Edit, key: unknown): string | undefined {
    if (!parent) return '';
    if (container.kind === 'set' || isTransientField(container, key) || hasOwnJSON(source))
      return undefined;
    const base = this.#pointer(parent, ownKey);
    const name = leafData(key);
    if (base === undefined || typeof name === 'symbol') return undefined;
    if (Object(name) !== name) return base + pointerStep(name);
    throw operationError(
      this.#index,
      this.#operation.path.keys,
      'a JSON Pointer holds no object as a key',
    );
  }
}

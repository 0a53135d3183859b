import {
  type Container,
  entriesOf,
  hasOwn,
  isEnumerable,
  isMissing,
  MISSING,
  ownContainer,
  type Properties,
  putAll,
} from '#core';
import { snapshot } from './finish.js';
import { blankTarget, ProxyState } from './proxy-state.js';
import { type Finish, type Scope, slotFor } from './state.js';

const TARGET = /* @__PURE__ */ blankTarget({});

/** For a plain object, a record or a registered instance: the changes, laid over the base. */
export class ObjectState extends ProxyState {
  declare readonly base: Properties;
  /** The keys that were written, or read as drafts. A deleted one holds `MISSING`. */
  #slots: Map<PropertyKey, unknown> | undefined;
  /** The base's keys that were deleted. If one comes back, it comes last. */
  #deleted: Set<PropertyKey> | undefined;

  constructor(scope: Scope, base: object, container: Container, isAssigned: boolean) {
    super(scope, base, container, isAssigned);
    this.draft = new Proxy(TARGET, this);
  }

  #slotAt(key: PropertyKey): unknown {
    const slot = this.#slots?.get(key);
    if (slot !== undefined || this.#slots?.has(key)) return slot;
    return hasOwn(this.base, key) ? this.base[key] : MISSING;
  }

  read(key: PropertyKey): unknown {
    const slot = this.#slotAt(key);
    if (!isMissing(slot)) return this.reveal(slot, key);
    const prototype = key === '__proto__' ? null : Object.getPrototypeOf(this.base);
    if (typeof key === 'symbol' || !prototype || key in Object.prototype || !(key in prototype)) {
      return prototype ? Reflect.get(prototype, key, this.draft) : undefined;
    }
    const standIn = this.#standIn(prototype);
    const member = Reflect.get(prototype, key, standIn);
    // An instance's method may change its object, and so runs on the draft.
    return typeof member === 'function' && this.container.kind === 'record'
      ? member.bind(standIn)
      : member;
  }

  /** What a class's code expects as `this`: a List in a field is a List, not its draft. It is unchecked. */
  #standIn(prototype: object): object {
    const keys = this.ownKeys();
    const values = keys.map((key) => this.read(key));
    return putAll(
      Object.create(prototype),
      keys,
      values.map((value) => (ownContainer(value) ? snapshot(value) : value)),
    );
  }

  write(key: PropertyKey, value: unknown): void {
    const old = this.#slotAt(key);
    const setter = isMissing(old) && setterOf(this.base, key);
    if (setter) setter.call(this.draft, value);
    else this.keep(key, slotFor(value, old));
  }

  keep(key: unknown, slot: unknown): void {
    this.#slots ??= new Map();
    if (this.#deleted && isMissing(this.#slots.get(key as PropertyKey))) {
      this.#slots.delete(key as PropertyKey);
    }
    this.#slots.set(key as PropertyKey, slot);
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    this.checkOpen();
    if (hasOwn(this.base, key)) {
      this.keep(key, MISSING);
      this.#deleted = (this.#deleted ?? new Set()).add(key);
    } else this.#slots?.delete(key);
    return true;
  }

  hasOwn(key: PropertyKey): boolean {
    return !isMissing(this.#slotAt(key));
  }

  isEnumerable(key: PropertyKey): boolean {
    return isEnumerable(this.base, key) || !hasOwn(this.base, key);
  }

  ownKeys(): (string | symbol)[] {
    this.checkOpen();
    const kept = Reflect.ownKeys(this.base).filter((key) => !this.#deleted?.has(key));
    const added = [...(this.#slots?.keys() ?? [])].filter(
      (key) => this.hasOwn(key) && (this.#deleted?.has(key) || !hasOwn(this.base, key)),
    );
    // By way of an object, which puts integer keys first.
    return added.length
      ? Reflect.ownKeys(Object.fromEntries([...kept, ...added].map((key) => [key, 0])))
      : kept;
  }

  getPrototypeOf(): object | null {
    this.checkOpen();
    return Object.getPrototypeOf(this.base);
  }

  keys(): unknown[] {
    return entriesOf(this.container, this.base)[0];
  }

  childAt(key: unknown, notSet: unknown): unknown {
    const stored = this.container.get(this.base, key, MISSING);
    if (isMissing(stored)) return notSet;
    // A struct keeps its extras apart from its properties.
    return hasOwn(this.base, key as string)
      ? this.read(key as string)
      : this.reveal(this.#slots?.get(key as string) ?? stored, key);
  }

  get size(): number {
    return this.container.size(this.base);
  }

  assemble(finish: Finish): object {
    const { base, container } = this;
    if (!this.#slots) return base;
    const keys: PropertyKey[] = [];
    const values: unknown[] = [];
    const isRecord = container.kind === 'record';
    this.#slots.forEach((slot, key) => {
      const value = finish(slot, this, key);
      // A record takes `MISSING` for a field's default, and so is checked once.
      if (isMissing(value) && !isRecord) return;
      const isSame = Object.is(value, base[key]) && hasOwn(base, key);
      if (isSame && (isRecord || !this.#deleted?.has(key))) return;
      keys.push(key);
      values.push(value);
    });
    if (isRecord || !this.#deleted)
      return keys.length ? container.setAll(base, keys, values) : base;
    // One copy, however many keys go.
    const copy = container.setAll(base, [], []) as Properties;
    for (const key of this.#deleted) delete copy[key];
    return putAll(copy, keys, values);
  }
}

/** A class's setter. That of `__proto__` does not count, so it is a key like any other. */
function setterOf(object: object, key: PropertyKey): ((value: unknown) => void) | undefined {
  let owner = Object.getPrototypeOf(object);
  for (; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found?.get && !found.set) throw new TypeError(`Cannot assign to the getter ${String(key)}`);
    if (found) return found.set;
  }
  return undefined;
}

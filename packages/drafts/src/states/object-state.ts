import {
  type Container,
  hasOwn,
  isEnumerable,
  isMissing,
  MISSING,
  type Properties,
  putAll,
} from '#core';
import type { Origin, Replaced, Scope } from '../state.js';
import { callOnValues, methodOnDraft, refuseAnswer } from './class-code.js';
import { blankTarget, ProxyState } from './proxy-state.js';

const TARGET = /* @__PURE__ */ blankTarget({});

/** For a plain object, a record or a registered instance. The slot of a deleted key holds `MISSING`. */
export class ObjectState extends ProxyState {
  declare readonly base: Properties;
  declare slots: Map<PropertyKey, unknown> | undefined;
  /** The base's keys that were deleted. If one comes back, it comes last. */
  declare deleted: Set<PropertyKey> | undefined;

  constructor(
    scope: Scope,
    base: object,
    container: Container,
    origin: Origin,
    replaced?: Replaced,
  ) {
    super(scope, base, container, origin, replaced);
    this.deleted = undefined;
    this.draft = new Proxy(TARGET, this);
  }

  storedAt(key: PropertyKey): unknown {
    return hasOwn(this.base, key) ? this.base[key] : MISSING;
  }

  read(key: PropertyKey): unknown {
    const slot = this.slotAt(key);
    if (!isMissing(slot)) return this.reveal(slot, key);
    if (this.#isField(key)) return this.#readDefault(key);
    const prototype = key === '__proto__' ? null : Object.getPrototypeOf(this.base);
    const member =
      typeof key === 'string' && !(key in Object.prototype) && classMember(this.base, key);
    if (!member) return prototype ? Reflect.get(prototype, key, this.draft) : undefined;
    if (member.get) return callOnValues(this, member.get, []);
    const { value } = member;
    if (typeof value !== 'function') return value;
    if (this.container.kind !== 'record') return methodOnDraft(this, value);
    return (...args: unknown[]) => callOnValues(this, value, args);
  }

  /** A record keeps its fields: one that is deleted goes back to its default. */
  #isField(key: PropertyKey): boolean {
    return this.container.kind === 'record' && hasOwn(this.base, key);
  }

  /** Only a write to the record gives a default. */
  #readDefault(key: PropertyKey): unknown {
    const value = (this.current() as Properties)[key];
    if (value === undefined) return value;
    this.assign(key, value, undefined);
    return this.read(key);
  }

  write(key: PropertyKey, value: unknown): void {
    const old = this.slotAt(key);
    const member = isMissing(old) ? classMember(this.base, key) : undefined;
    if (member?.set) return void methodOnDraft(this, member.set).call(this.draft, value);
    if (member?.get) throw new TypeError(`Cannot assign to the getter ${String(key)}`);
    if (this.scope.lastAnswer) refuseAnswer(this, key, old, value);
    if (this.guard) this.#pin(key);
    if (this.deleted && isMissing(old)) this.slots?.delete(key);
    this.assign(key, value, old);
  }

  deleteProperty(_: object, key: PropertyKey): boolean {
    this.checkOpen();
    if (hasOwn(this.base, key)) {
      this.#pin(key);
      this.keep(key, MISSING);
      if (!this.#isField(key)) this.deleted = (this.deleted ?? new Set()).add(key);
    } else if (this.slots?.delete(key)) this.noteChange();
    return true;
  }

  #pin(key: PropertyKey): void {
    this.guard?.pin(() => [this.storedAt(key)]);
  }

  hasOwn(key: PropertyKey): boolean {
    return !isMissing(this.slotAt(key)) || this.#isField(key);
  }

  isEnumerable(key: PropertyKey): boolean {
    return isEnumerable(this.base, key) || !hasOwn(this.base, key);
  }

  ownKeys(): (string | symbol)[] {
    this.checkOpen();
    const kept = Reflect.ownKeys(this.base).filter((key) => !this.deleted?.has(key));
    const added = [...(this.slots?.keys() ?? [])].filter(
      (key) => this.hasOwn(key) && (this.deleted?.has(key) || !hasOwn(this.base, key)),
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

  /** Only a record's draft is asked, and a record's keys are fixed. */
  keys(): unknown[] {
    return this.storedEntries()[0];
  }

  childAt(key: unknown, notSet: unknown): unknown {
    const stored = this.container.get(this.base, key, MISSING);
    if (isMissing(stored)) return notSet;
    // A struct keeps its extras apart from its properties.
    return hasOwn(this.base, key as string)
      ? this.read(key as string)
      : this.reveal(this.slots?.get(key as string) ?? stored, key);
  }

  get size(): number {
    return this.container.size(this.base);
  }

  assemble(keys: PropertyKey[], values: unknown[]): object {
    const { base, container, deleted } = this;
    if (deleted) {
      // One copy, however many keys go.
      const copy = container.setAll(base, [], []) as Properties;
      for (const key of deleted) delete copy[key];
      const isKept = (_: unknown, at: number): boolean => !isMissing(values[at]);
      return putAll(copy, keys.filter(isKept), values.filter(isKept));
    }
    // A record takes `MISSING` for a field's default, and so is checked once.
    for (let at = 0; at < keys.length; at++) {
      const isSame = Object.is(values[at], this.storedAt(keys[at] as PropertyKey));
      if (!isSame) return container.setAll(base, keys, values);
    }
    return base;
  }
}

/** A class's getter, setter or method. `Object.prototype` has none, so `__proto__` is a key like any other. */
function classMember(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  let owner = Object.getPrototypeOf(object);
  for (; owner && Object.getPrototypeOf(owner); owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertyDescriptor(owner, key);
    if (found) return found;
  }
  return undefined;
}

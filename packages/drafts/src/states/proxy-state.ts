import { CONTAINER, DRAFT } from '#core';
import { draftContainer } from '../draft-container.js';
import { State, stateOf } from '../state.js';

/** Node's console looks past a proxy, at its target. */
export function blankTarget<T extends object>(target: T): T {
  return Object.setPrototypeOf(target, {
    [Symbol.for('nodejs.util.inspect.custom')](this: object): unknown {
      return stateOf(this)?.shown() ?? this;
    },
  });
}

/** A state that is the handler of its draft, a proxy. All share one target, which stays empty. */
export abstract class ProxyState extends State implements ProxyHandler<object> {
  abstract read(key: PropertyKey): unknown;
  abstract write(key: PropertyKey, value: unknown): void;
  abstract hasOwn(key: PropertyKey): boolean;

  get(_: object, key: PropertyKey): unknown {
    if (key === DRAFT) return this;
    this.checkOpen();
    return key === CONTAINER ? draftContainer(this) : this.read(key);
  }

  set(_: object, key: PropertyKey, value: unknown): boolean {
    this.checkOpen();
    this.write(key, value);
    return true;
  }

  has(_: object, key: PropertyKey): boolean {
    this.checkOpen();
    return this.hasOwn(key) || key in (this.getPrototypeOf() ?? {});
  }

  getOwnPropertyDescriptor(_: object, key: PropertyKey): PropertyDescriptor | undefined {
    this.checkOpen();
    if (!this.hasOwn(key)) return undefined;
    // Accessors, so that listing the keys makes no draft of each child.
    return {
      get: () => this.get(_, key),
      set: (value) => this.set(_, key, value),
      enumerable: this.isEnumerable(key),
      configurable: true,
    };
  }

  abstract isEnumerable(key: PropertyKey): boolean;
  abstract getPrototypeOf(): object | null;

  defineProperty(): boolean {
    throw new TypeError('Expected an assignment: a draft cannot be frozen or redefined');
  }

  preventExtensions(): boolean {
    return this.defineProperty();
  }

  setPrototypeOf(): boolean {
    return this.defineProperty();
  }
}

import { classNameOf, isEnumerable, isObject, type Properties } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { hashedClasses, registered, type ValueType } from '../base/registry.js';
import { ownContainer } from '../containers/protocol.js';

/** A class, even one with a private constructor, or a function such as `dayjs` that stands for one. */
export type ValueClass<T extends object = object> = {
  readonly prototype: T;
  readonly name: string;
};

/** The options of `valueType` for a class whose own fields are its data. */
export interface ValueTypeOptions {
  /** The name that `serialize` stores with an instance. Without it, instances cannot be stored. */
  readonly name?: string | undefined;
}

/** The options of `valueType` for a class whose instances are converted to `Data`. */
export interface LeafTypeOptions<T, Data> extends ValueTypeOptions {
  /** Converts an instance to the data that is compared, hashed and serialized in its place. */
  readonly toData: (instance: T) => Data;
  /** Rebuilds an instance from its data, for `deserialize`. Required if there is a `name`. */
  readonly fromData?: ((data: Data) => T) | undefined;
  /** A comparator for two instances, if sorting by their data would give the wrong order. */
  readonly compare?: ((a: T, b: T) => number) | undefined;
}

/**
 * Registers a class and its subclasses, so that their instances are compared by value. It applies
 * to every copy of varve in the app. With `toData`, an instance is a leaf that is compared by that
 * data. Without it, an instance is a container of its own fields.
 *
 * Call it at start-up: it throws a `TypeError` if an instance has already been hashed.
 */
export function valueType<T extends object, Data>(
  Class: (...args: never) => T,
  options: LeafTypeOptions<NoInfer<T>, Data>,
): void;
export function valueType<T extends object, Data>(
  Class: ValueClass<T>,
  options: LeafTypeOptions<NoInfer<T>, Data>,
): void;
export function valueType(Class: ValueClass, options?: ValueTypeOptions): void;
export function valueType(Class: unknown, options: unknown = {}): void {
  const prototype: unknown = typeof Class === 'function' && Class.prototype;
  if (!isObject(prototype)) throw wrongType('a class', Class);
  const given = readOptions(options);
  const known = registered.get(prototype);
  const problem = known ? conflict(known, given) : obstacle(prototype, !!given.toData);
  if (problem) {
    throw new TypeError(
      `Cannot register ${(Class as ValueClass).name || 'this class'}: ${problem}`,
    );
  }
  // The first `toData` stays, since hashes depend on it. A later call may add what that one lacked.
  registered.set(prototype, {
    classOf: given.toData ? () => prototype : Object.getPrototypeOf,
    toData: known?.toData ?? given.toData,
    fromData: known?.fromData ?? given.fromData,
    compare: known?.compare ?? given.compare,
    name: known?.name ?? given.name,
  });
}

type Options = Omit<ValueType, 'classOf'>;

const OPTION_TYPES: Properties = {
  name: 'string',
  toData: 'function',
  fromData: 'function',
  compare: 'function',
};

function readOptions(options: unknown): Options {
  if (!isObject(options)) throw wrongType('an object of options', options);
  for (const [key, value] of Object.entries(options)) {
    if (!isEnumerable(OPTION_TYPES, key)) {
      throw new TypeError(`Expected the options name, toData, fromData or compare, got "${key}"`);
    }
    if (value !== undefined && typeof value !== OPTION_TYPES[key]) {
      throw wrongType(`${key} to be a ${OPTION_TYPES[key]}`, value);
    }
  }
  const { name, toData, fromData, compare } = options as Options;
  if (!toData && (fromData || compare)) {
    throw new TypeError(`Expected toData beside ${fromData ? 'fromData' : 'compare'}`);
  }
  if (toData && name !== undefined && !fromData) {
    throw new TypeError('Expected fromData beside name, so that what is stored can be read');
  }
  return options;
}

function conflict(known: Options, given: Options): string | undefined {
  if (!known.toData !== !given.toData) {
    return `it is registered already, ${known.toData ? 'with' : 'without'} toData`;
  }
  const isRenamed = (known.name ?? given.name) !== (given.name ?? known.name);
  return isRenamed ? `it is registered already, as "${known.name}"` : undefined;
}

function obstacle(prototype: object, isLeaf: boolean): string | undefined {
  if (!Object.getPrototypeOf(prototype) || isArrayClass(prototype) || ownContainer(prototype)) {
    return 'its instances are values already';
  }
  const builtIn = isLeaf ? undefined : builtInAmong(prototype);
  if (builtIn) return `the contents of a ${builtIn} are not in its fields, so it needs toData`;
  return hashedClasses.has(prototype)
    ? 'an instance was hashed already, and a Map or Set could lose it. Register it at start-up'
    : undefined;
}

function isArrayClass(prototype: object | null): boolean {
  return (
    !!prototype && (Array.isArray(prototype) || isArrayClass(Object.getPrototypeOf(prototype)))
  );
}

/**
 * The name of the built-in class, other than `Object`, that `prototype` is or extends. Built-in
 * classes are the globals that are not enumerable.
 */
function builtInAmong(prototype: object): string | undefined {
  const parent = Object.getPrototypeOf(prototype);
  if (!parent) return undefined;
  const name = classNameOf(Object.create(prototype));
  const global = (globalThis as Properties)[name] as ValueClass | undefined;
  return global?.prototype === prototype && !isEnumerable(globalThis, name)
    ? name
    : builtInAmong(parent);
}

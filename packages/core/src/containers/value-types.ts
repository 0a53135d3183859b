/**
 * Other libraries' values: registered classes, Temporal's and React's. The container protocol,
 * `equals`, `hash`, `compare` and the writers all learn of them here, and so agree.
 */

import {
  isEnumerable,
  isObject,
  isPlain,
  isReactObject,
  type Properties,
} from '../base/classify.js';
import { MAX_DEPTH, tooDeep } from '../base/limits.js';
import { registeredTypeOf, type ValueType } from '../base/registry.js';
import { currentOf } from './drafts.js';
import { ownContainer } from './protocol.js';

/**
 * The type of another library's value. varve's own have none, whatever a Record's fields or name.
 */
export function valueTypeOf(value: object): ValueType | undefined {
  if (ownContainer(value)) return undefined;
  return isReactObject(value) ? reactType : (registeredTypeOf(value) ?? temporalTypeOf(value));
}

/**
 * The data to write for a value: a draft's current value, a registered leaf's data, or the value.
 */
export function leafData(given: unknown): unknown {
  let value = isObject(given) ? currentOf(given) : given;
  for (let steps = 0; isObject(value) && !isPlain(value) && !isReactObject(value); steps++) {
    const toData = valueTypeOf(value)?.toData;
    if (!toData) break;
    if (steps === MAX_DEPTH) throw tooDeep();
    value = toData(value);
  }
  return value;
}

interface Element {
  readonly $$typeof: symbol;
  readonly type: unknown;
  readonly key: unknown;
  readonly ref?: unknown;
  readonly props?: Properties;
}

function isElement(value: object): value is Element {
  return /^react\.(transitional\.)?element$/.test(`${(value as Element).$$typeof.description}`);
}

/**
 * Elements are compared by value. Their refs, and React's other objects, are compared by identity.
 */
const reactType: ValueType = {
  classOf(value) {
    if (!isElement(value)) return value;
    // React 19 keeps the ref in the props, and warns if `element.ref` is read.
    return (isEnumerable(value, 'ref') ? value.ref : value.props?.ref) ?? null;
  },
  toData: (value) => isElement(value) && [value.type, value.key, { ...value.props, ref: null }],
};

/** The name of each class of Temporal's that holds a value. */
export const TEMPORAL_NAME: RegExp =
  /^Temporal\.(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/;

const temporalTypes = /* @__PURE__ */ new Map<unknown, ValueType>();

/** Goes by the class's name, so that native values and any polyfill's are treated alike. */
function temporalTypeOf(value: object): ValueType | undefined {
  const name = (value as Properties)[Symbol.toStringTag];
  if (typeof name !== 'string') return undefined;
  if (!temporalTypes.has(name) && TEMPORAL_NAME.test(name)) {
    const compare = name.endsWith('MonthDay') ? undefined : compareTemporal;
    temporalTypes.set(name, { name, classOf: () => name, toData: String, compare });
  }
  return temporalTypes.get(name);
}

function compareTemporal(a: object, b: object): number {
  const Class = a.constructor as unknown as { compare(...args: unknown[]): number };
  // Durations in months can be compared only from a starting day. Any fixed day will do.
  const options = { relativeTo: '1970-01-01' };
  return Class.compare(a, b.constructor === a.constructor ? b : String(b), options);
}

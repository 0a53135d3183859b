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

/** None for our own values, though a Record may have any field and any name. */
export function valueTypeOf(value: object): ValueType | undefined {
  if (ownContainer(value)) return undefined;
  return isReactObject(value) ? reactType : (registeredTypeOf(value) ?? temporalTypeOf(value));
}

/** What a writer shows for `value`: itself, unless it is a draft, or a leaf that stands for data. */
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

/** A ref is a mutable box, so it counts by identity, as does all that is no element. */
const reactType: ValueType = {
  classOf(value) {
    if (!isElement(value)) return value;
    // Where React has moved the ref into the props, it warns of reading the old place.
    return (isEnumerable(value, 'ref') ? value.ref : value.props?.ref) ?? null;
  },
  toData: (value) => isElement(value) && [value.type, value.key, { ...value.props, ref: null }],
};

/** The name of each class of Temporal's that holds a value. */
export const TEMPORAL_NAME: RegExp =
  /^Temporal\.(Instant|Duration|ZonedDateTime|Plain(Date|Time|DateTime|YearMonth|MonthDay))$/;

const temporalTypes = /* @__PURE__ */ new Map<unknown, ValueType>();

/** By name, so that the values of the engine and of any polyfill are alike. */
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
  // A month has a length only from some day on. Any fixed day makes the order a total one.
  const options = { relativeTo: '1970-01-01' };
  return Class.compare(a, b.constructor === a.constructor ? b : String(b), options);
}

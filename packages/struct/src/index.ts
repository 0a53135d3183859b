/** All that the other layers may use. What is public is decided in `packages/varve`. */
export { type Definition, definitionOf } from './definition.js';
export { extras } from './extras.js';
export * as t from './fields/index.js';
export { readISODate } from './fields/iso-date.js';
export { getAs } from './get-as.js';
export { looseKey, looseMatcher } from './loose-keys.js';
export { isOpenStruct, type OpenStruct, openStruct } from './open-struct.js';
export type { Rule } from './rule.js';
export { ruleOf } from './rule-of.js';
export { reviveStruct, struct, structFrom } from './struct.js';
export type {
  AnyField,
  AnyStructType,
  Field,
  InputOf,
  OutputOf,
  SafeParseResult,
  SimpleField,
  StructOptions,
  StructType,
} from './types.js';

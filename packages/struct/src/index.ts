/** All that the other layers may use. What is public is decided in `packages/varve`. */
export { type Definition, definitionOf } from './definition.js';
export { extras } from './extras.js';
export * as t from './fields/index.js';
export { readISODate } from './fields/iso-date.js';
export { getAs } from './get-as.js';
export { looseKey, looseMatcher } from './loose-keys.js';
export { isOpenStruct, type OpenStruct, openStruct } from './open-struct.js';
export { parse, safeParse, standardSchema } from './parse.js';
export { parsePatch } from './parse-patch.js';
export { safeParseRule } from './parse-rule.js';
export type { Rule } from './rule.js';
export { ruleOf } from './rule-of.js';
export { reviveStruct, struct, structFrom } from './struct.js';
export { toRaw } from './to-raw.js';
export type {
  AnyField,
  AnyStructType,
  Field,
  InputOf,
  OutputOf,
  RawOf,
  SafeParseResult,
  SimpleField,
  StandardField,
  StructOptions,
  StructType,
  ValidatedOptions,
} from './types.js';
export { typesIn } from './types-in.js';

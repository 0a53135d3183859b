/** All that the other layers may use. What is public is decided in `packages/varve`. */

export * as t from './fields/index.js';
export { readISODate } from './fields/iso-date.js';
export { type Definition, definitionOf } from './instances/definition.js';
export { extras } from './instances/extras.js';
export { looseKey, looseMatcher } from './instances/loose-keys.js';
export { parsePatch } from './parse-patch/parse-patch.js';
export { getAs } from './raw/get-as.js';
export { parse, safeParse, standardSchema } from './raw/parse.js';
export { toRaw } from './raw/to-raw.js';
export { safeParseRule } from './rules/parse-rule.js';
export type { Rule } from './rules/rule.js';
export { ruleOf } from './rules/rule-of.js';
export { reviveStruct } from './structs/binding.js';
export { isOpenStruct, type OpenStruct, openStruct } from './structs/open-struct.js';
export { struct, structFrom } from './structs/struct.js';
export { typesIn } from './structs/types-in.js';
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

// A struct's type is made of these, so a program must be able to name them from here.
export type { List, Map, RecordOf, Set } from '#core';
export {
  disableCodeGeneration,
  type Issue,
  LimitError,
  PathError,
  ValidationError,
  VarveError,
} from '#core';
export type {
  AnyField,
  AnyStructType,
  Field,
  InputOf,
  OpenStruct,
  OutputOf,
  RawOf,
  SafeParseResult,
  SimpleField,
  StandardField,
  StructOptions,
  StructType,
  ValidatedOptions,
} from '#struct';
export {
  extras,
  getAs,
  openStruct,
  parse,
  parsePatch,
  safeParse,
  standardSchema,
  struct,
  structFrom,
  t,
  toRaw,
  typesIn,
} from '#struct';

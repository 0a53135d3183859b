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
  SafeParseResult,
  SimpleField,
  StructOptions,
  StructType,
} from '#struct';
export { extras, getAs, openStruct, struct, structFrom, t } from '#struct';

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

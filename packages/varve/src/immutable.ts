export { LimitError, PathError, ValidationError, VarveError } from '#core';
export {
  type ConversionOptions,
  type FromImmutable,
  fromImmutable,
  type ToImmutable,
  toImmutable,
} from '#interop/immutable';

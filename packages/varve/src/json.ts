export {
  LimitError,
  type NodeLimit,
  ValidationError,
  VarveError,
} from '#core';
export {
  type DeserializeOptions,
  deserialize,
  FormatError,
  type ListedType,
  type Migrate,
  parseJSON,
  type StoredType,
  serialize,
} from '#formats/json';

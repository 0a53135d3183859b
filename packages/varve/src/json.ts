export {
  LimitError,
  type NodeLimit,
  ValidationError,
  VarveError,
} from '#core';
export {
  type DeserializeOptions,
  deserialize,
  type EncodingOption,
  FormatError,
  type ListedType,
  type Migrate,
  parseJSON,
  parseJSONLines,
  type StoredType,
  type StringifyJSONOptions,
  serialize,
  stringifyJSON,
} from '#formats/json';

export { LimitError, type NodeLimit, VarveError } from '#core';
export {
  FormatError,
  type ParseYAMLOptions,
  parseYAML,
  parseYAMLDocuments,
  toYAML,
} from '#formats/yaml';

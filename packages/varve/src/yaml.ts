export { LimitError, type NodeLimit, VarveError } from '#core';
export { FormatError, parseYAML, toYAML } from '#formats/yaml';

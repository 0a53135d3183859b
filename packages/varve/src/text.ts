export { LimitError, VarveError } from '#core';
export type { ParsePairsOptions } from '#formats/text';
export { FormatError, parsePairs, pretty } from '#formats/text';

export { LimitError, VarveError } from '#core';
export type { ParseFormOptions, ParsePairsOptions } from '#formats/text';
export { FormatError, parseForm, parsePairs, pretty } from '#formats/text';

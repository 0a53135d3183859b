export { FormatError } from '../format-error.js';
export { type ParseFormOptions, parseForm } from './parse-form.js';
export { type ParsePairsOptions, parsePairs } from './parse-pairs.js';
export { pretty } from './pretty.js';

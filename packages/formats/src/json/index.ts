export type { EncodingOption } from '../decode.js';
export { FormatError } from '../format-error.js';
export { type DeserializeOptions, deserialize } from './deserialize.js';
export { parseJSON, parseJSONLines } from './parse-json.js';
export { serialize } from './serialize.js';
export type { ListedType, Migrate, StoredType } from './stored-types.js';
export { type StringifyJSONOptions, stringifyJSON } from './stringify-json.js';

export type { EncodingOption } from '../decode.js';
export { FormatError } from '../format-error.js';
export { type DeserializeOptions, deserialize } from './deserialize.js';
export { parseJSON } from './parse-json.js';
export { parseJSONLines } from './parse-json-lines.js';
export { serialize } from './serialize.js';
export type { ListedType, Migrate, StoredType } from './stored-types.js';
export { type StringifyJSONOptions, stringifyJSON } from './stringify-json.js';

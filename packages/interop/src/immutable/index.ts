export { fromImmutable } from './from-immutable.js';
export type { ConversionOptions } from './record-pairs.js';
export { toImmutable } from './to-immutable.js';
export type { FromImmutable, ToImmutable } from './types.js';

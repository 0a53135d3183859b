export { list, map, set } from './collections.js';
export { check, convert, lazy, nullable, optional, transient } from './modifiers.js';
export { boolean, date, integer, number, oneOf, string, unknown } from './scalars.js';
export { union } from './union.js';

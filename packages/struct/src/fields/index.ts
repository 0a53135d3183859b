export { list } from './list.js';
export { map } from './map.js';
export { check, convert, from, lazy, nullable, optional, transient } from './modifiers.js';
export { bigint, boolean, date, enum, integer, number, oneOf, string, unknown } from './scalars.js';
export { set } from './set.js';
export { tuple } from './tuple.js';
export { union } from './union.js';

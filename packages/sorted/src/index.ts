export { SortedMap } from './sorted-map.js';
export { SortedSet } from './sorted-set.js';

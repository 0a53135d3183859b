export type { Selector } from './selector.js';
export { uniq } from './uniq.js';
export { uniqBy } from './uniq-by.js';

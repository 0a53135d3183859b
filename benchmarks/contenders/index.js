// Every loader imports on demand, so that a process holds one contender's code alone.
export * from './maps.js';

import { LIBRARIES } from './libraries.js';
import { draftStore } from './shared.js';

export * from './libraries.js';
export * from './schemas.js';

export const varve = (part) => async () => (await import('./varve.js'))[part];
export const immutable = (part) => async () => (await import('./immutable.js'))[part];
export const native = (part) => async () => (await import('./native.js'))[part];
export const drafts = (name) => async () => draftStore(await LIBRARIES[name]());

export { applyPatch } from './apply-patch.js';
export { type DiffOptions, diff } from './diff.js';
export type { Change, JSONPatchOperation, Move, Operation } from './operations.js';
export { PatchError } from './patch-error.js';
export { reconcile } from './reconcile.js';
export { toJSONPatch } from './to-json-patch.js';

export { applyPatch } from './apply-patch.js';
export { diff } from './diff.js';
export type { Change, JSONPatchOperation, Operation } from './operations.js';
export { PatchError } from './patch-error.js';
export { reconcile } from './reconcile.js';
export { toJSONPatch } from './to-json-patch.js';

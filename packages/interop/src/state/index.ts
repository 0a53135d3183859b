export { type CombinedReducer, combineReducers, type SlicesOf } from './combine-reducers.js';
export { type DevToolsSerialize, devToolsSerialize } from './dev-tools-serialize.js';
export type { PersistFailure, PersistOptions } from './persist-options.js';
export {
  type PersistStorage,
  type PersistStorageAdapter,
  persistStorage,
} from './persist-storage.js';
export {
  type PersistTransform,
  type PersistTransformAdapter,
  type ProtectedStorage,
  persistTransform,
} from './persist-transform.js';
export { type SerializableCheck, serializableCheck } from './serializable-check.js';
export type { StorageSource, TextStorage } from './text-storage.js';

export { type CombinedReducer, combineReducers, type SlicesOf } from './combine-reducers.js';
export { type DevToolsSerialize, devToolsSerialize } from './dev-tools-serialize.js';
export type { TextStorage } from './guarded-storage.js';
export type { PersistFailure, PersistOptions } from './persist-options.js';
export { type PersistStorage, persistStorage } from './persist-storage.js';
export {
  type PersistTransform,
  type ProtectedStorage,
  persistTransform,
} from './persist-transform.js';
export { type SerializableCheck, serializableCheck } from './serializable-check.js';

export { LimitError, ValidationError, VarveError } from '#core';
export { FormatError } from '#formats/json';
export {
  type CombinedReducer,
  combineReducers,
  type DevToolsSerialize,
  devToolsSerialize,
  type PersistFailure,
  type PersistOptions,
  type PersistStorage,
  type PersistStorageAdapter,
  type PersistTransform,
  type PersistTransformAdapter,
  type ProtectedStorage,
  persistStorage,
  persistTransform,
  type SerializableCheck,
  type SlicesOf,
  type StorageSource,
  serializableCheck,
  type TextStorage,
} from '#interop/state';

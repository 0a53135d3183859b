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
  type PersistTransform,
  type ProtectedStorage,
  persistStorage,
  persistTransform,
  type SerializableCheck,
  type SlicesOf,
  serializableCheck,
  type TextStorage,
} from '#interop/state';

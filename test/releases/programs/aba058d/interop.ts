import { List, type MapOf } from 'varve';
import {
  type ConversionOptions,
  type FromImmutable,
  fromImmutable,
  type ToImmutable,
  toImmutable,
} from 'varve/immutable';
import {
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
} from 'varve/state';
import { equalityTester, type SnapshotSerializer, snapshotSerializer } from 'varve/testing';

export function roundTrip(list = List([1]), options: ConversionOptions = {}) {
  const theirs: ToImmutable<typeof list> = toImmutable(list, options);
  const ours: FromImmutable<typeof theirs> = fromImmutable(theirs, options);
  list = ours;
  return list;
}

const reducers = { count: (count = 0) => count + 1 };
type State = MapOf<SlicesOf<typeof reducers>>;
export const reducer: CombinedReducer<State> = combineReducers(reducers);

export function persist(storage: TextStorage = localStorage, failures: PersistFailure[] = []) {
  const options: PersistOptions = { onError: (_error, failure) => failures.push(failure) };
  const forZustand: PersistStorage<State> = persistStorage(storage, options);
  const forRedux: PersistTransform = persistTransform(options);
  const guarded: ProtectedStorage = forRedux.protect(storage);
  const devTools: DevToolsSerialize = devToolsSerialize(options);
  return [forZustand, guarded, devTools];
}

// An app may write these itself, as fakes for its tests.
export const fakeStorage = (guard: PersistTransform['guard']): PersistStorage<State> => ({
  guard,
  getItem: () => null,
  setItem() {},
  removeItem() {},
});
export const lenient: SerializableCheck = { ...serializableCheck, isSerializable: () => true };
export const serializers: SnapshotSerializer[] = [snapshotSerializer];
export const testers = [equalityTester, () => undefined];

import type { Family, OwnMapContainer } from '../containers/protocol.js';
import { findSlot, indexOfDistinct } from '../nodes/key-index.js';
import { liveValues, walkSlots, walkUnshared } from '../nodes/slot-walk.js';
import {
  EMPTY_TABLE,
  getValue,
  getValueNear,
  removeValue,
  setValue,
  setValues,
  type Table,
  tableOf,
} from '../nodes/table.js';
import type { MapMethods } from './map-methods.js';

type AnyMap = MapMethods<unknown, unknown>;

/** Map's side of the container protocol. */
export function mapContainer(
  PersistentMap: new (data: Table) => AnyMap,
  family: Family,
): OwnMapContainer<AnyMap> {
  return {
    kind: 'map',
    family,
    typeOf: () => 'PersistentMap',
    size: (map) => map.size,
    get: (map, key, notSet) => getValue(map.data, key, notSet),
    walk: ({ data }, visit, relative) =>
      relative instanceof PersistentMap
        ? walkUnshared(data.keys, data, relative.data.keys, relative.data, visit)
        : walkSlots(data.keys, data, visit) >= 0,
    placeOf: (map, key) => findSlot(map.data.keys, key),
    getNear: (map, key, guess) => getValueNear(map.data, key, guess),
    entries: ({ data }) => [liveValues(data.keys), liveValues(data.keys, data)],
    set: (map, key, value) => map.with(setValue(map.data, key, value)),
    setAll: (map, keys, values) => map.with(setValues(map.data, keys, values)),
    remove: (map, key) => map.with(removeValue(map.data, key)),
    build: (_, keys, values) =>
      new PersistentMap(keys.length ? tableOf(indexOfDistinct(keys), values) : EMPTY_TABLE),
  };
}

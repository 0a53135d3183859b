/** The adapter for a Map with Immutable.js's method names. */
export function methodMap(make) {
  return {
    from: (entries) => make(entries),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.delete(key),
    forEach: (map, visit) => map.forEach(visit),
    merge: (map, other) => map.merge(other),
    size: (map) => map.size,
  };
}

export const pathMethods = {
  getIn: (root, path) => root.getIn(path),
  setIn: (root, path, value) => root.setIn(path, value),
};

// Other persistent maps. Each builds and merges in its own batch mode.

export async function hamtPlus() {
  const { default: hamt } = await import('hamt_plus');
  return {
    from: (entries) =>
      hamt.make().mutate((draft) => {
        for (const [key, value] of entries) draft.set(key, value);
      }),
    get: (map, key) => map.get(key),
    set: (map, key, value) => map.set(key, value),
    remove: (map, key) => map.remove(key),
    forEach: (map, visit) => map.forEach(visit),
    merge: (map, other) =>
      map.mutate((draft) => other.forEach((value, key) => void draft.set(key, value))),
    size: (map) => map.size,
  };
}

export async function mori() {
  const { default: lib } = await import('mori');
  const { thaw, freeze, assoc } = lib.mutable;
  return {
    from(entries) {
      let draft = thaw(lib.hashMap());
      for (const [key, value] of entries) draft = assoc.f3(draft, key, value);
      return freeze(draft);
    },
    get: (map, key) => lib.get.f2(map, key),
    set: (map, key, value) => lib.assoc.f3(map, key, value),
    remove: (map, key) => lib.dissoc.f2(map, key),
    forEach: (map, visit) => lib.reduceKV((_, key, value) => visit(value, key), null, map),
    merge: (map, other) => freeze(lib.reduceKV(assoc.f3, thaw(map), other)),
    size: (map) => lib.count(map),
  };
}

export async function effect() {
  const { HashMap, Option } = await import('effect');
  return {
    from: (entries) => HashMap.fromIterable(entries),
    get: (map, key) => Option.getOrUndefined(HashMap.get(map, key)),
    set: (map, key, value) => HashMap.set(map, key, value),
    remove: (map, key) => HashMap.remove(map, key),
    forEach: (map, visit) => HashMap.forEach(map, visit),
    merge: (map, other) => HashMap.union(map, other),
    size: (map) => HashMap.size(map),
  };
}

const CLASSES = [
  'VarveError',
  'PathError',
  'ValidationError',
  'PatchError',
  'LimitError',
  'FormatError',
];

export default function (entries, compare) {
  const { varve: v, json } = entries;
  const faults = {
    path: () => v.fetchIn({ a: {} }, 'a.b'),
    field: () => v.Record({ a: 1 })({ b: 2 }),
    patch: () => v.applyPatch({}, [{ op: 'remove', path: '/a' }]),
    limit: () => v.flattenPaths([1, 2, 3], { maxNodes: 1 }),
    format: () => json.parseJSON('{\n  "a": }'),
  };
  compare('errors', Object.keys(faults), {
    'classes and places'(fault) {
      try {
        return faults[fault]();
      } catch (error) {
        const classes = CLASSES.filter((name) => error instanceof (name in v ? v : json)[name]);
        const { path, index, line, column } = error;
        return { classes, path, index, line, column };
      }
    },
  });
}

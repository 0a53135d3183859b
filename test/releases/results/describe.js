/**
 * Puts a value into words: its kinds, order and contents. It knows a collection by its public methods,
 * and calls none of `equals`, `toJS` or `pretty`, so a fault in those cannot hide a difference.
 */
export function describe(value) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'function';
  if (Object.is(value, -0)) return '-0';
  if (Object(value) !== value) return String(value);
  if (value instanceof Error) return describeError(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  if (value instanceof RegExp || value instanceof URL) return `${value.constructor.name}(${value})`;
  if (Symbol.iterator in value)
    return `${kindOf(value)}[${Array.from(value, describe).join(', ')}]`;

  const fields = Object.entries(value).map(([key, field]) => `${key}: ${describe(field)}`);
  const name = value.constructor === Object ? '' : (value.constructor?.name ?? 'bare');
  return `${Object.isFrozen(value) ? 'frozen ' : ''}${name}{${fields.join(', ')}}`;
}

function kindOf(iterable) {
  if (Array.isArray(iterable)) return '';
  if (iterable instanceof Map) return 'native Map';
  if (iterable instanceof Set) return 'native Set';
  if (ArrayBuffer.isView(iterable)) return iterable.constructor.name;
  if ('toSeq' in iterable) return `Immutable.${iterable.constructor.name}`;
  if ('next' in iterable) return 'iterator';
  if ('push' in iterable) return 'List';
  return `${'floor' in iterable ? 'Sorted' : ''}${'add' in iterable ? 'Set' : 'Map'}`;
}

/** Messages may be reworded, so an error is its class and the places that it points to. */
function describeError({ name, issues, path }) {
  // A form's FormatError has gained `issues`, which no release has to compare.
  const isForm = name === 'FormatError' && issues?.length > 0;
  if (issues && !isForm) return `${name} at ${describe(issues.map((issue) => issue.path))}`;
  return name === 'PathError' ? `${name} at ${describe(path)}` : name;
}

function childrenOf(value) {
  if (Object(value) !== value) return [];
  return Symbol.iterator in value ? [...value.values()] : Object.values(value);
}

/**
 * The result of `change`, with what is promised about identity: whether it is `before` itself, how many
 * of its children it shares, and that `before` was left alone.
 */
export function changed(before, change) {
  const words = describe(before);
  const after = change(before);
  const old = new Set(childrenOf(before).filter((child) => Object(child) === child));
  return {
    isInput: after === before,
    sharedChildren: childrenOf(after).filter((child) => old.has(child)).length,
    inputIntact: describe(before) === words,
    after,
  };
}

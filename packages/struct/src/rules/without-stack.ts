/** Only some engines have this setting, and a hardened realm makes it read-only. */
type Traced = { stackTraceLimit?: unknown };

/** Makes an error that has no stack frames. Recording them costs more than checking most inputs. */
export function withoutStack<E extends Error>(make: () => E): E {
  const limit = (Error as Traced).stackTraceLimit;
  if (typeof limit !== 'number' || !Reflect.set(Error, 'stackTraceLimit', 0)) return make();
  try {
    return make();
  } finally {
    (Error as Traced).stackTraceLimit = limit;
  }
}

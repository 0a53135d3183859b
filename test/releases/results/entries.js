import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Ends a case that needs something which the package does not export. */
export class NotExported extends Error {}

/** An object that fails like that on every name that `exports` lacks. */
const strict = (exports, read) =>
  new Proxy(
    {},
    {
      get(_, name) {
        if (!(name in exports)) throw new NotExported(String(name));
        return read(exports[name]);
      },
      has: (_, name) => name in exports,
    },
  );

/**
 * Loads the built package in `folder`. `entries` has a member for each entry, with `varve` for the root.
 * `names` lists the exports, and `uncalled()` the functions among them that have not run yet.
 */
export async function loadEntries(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const modules = {};
  for (const [subpath, target] of Object.entries(exports)) {
    if (subpath.endsWith('.json')) continue;
    const file = pathToFileURL(join(folder, target.import ?? target));
    modules[subpath.slice('./'.length) || 'varve'] = await import(file);
  }

  const { t } = modules.struct;
  const named = Object.entries({ ...modules, t }).flatMap(([entry, members]) =>
    Object.entries(members).map(([name, value]) => [`${entry}.${name}`, value]),
  );
  const uncalled = new Set(named.map(([, value]) => value).filter((v) => typeof v === 'function'));

  // A function is wrapped only until its first call, so nearly every case meets the real one.
  function watched(value) {
    if (value === t) return strict(t, watched);
    if (!uncalled.has(value)) return value;
    return new Proxy(value, {
      apply(target, self, args) {
        uncalled.delete(target);
        return Reflect.apply(target, self, args);
      },
      get(target, key) {
        // An app uses an error class through `instanceof`.
        if (key === Symbol.hasInstance) uncalled.delete(target);
        return target[key];
      },
    });
  }

  return {
    entries: new Proxy(modules, { get: (_, entry) => strict(modules[entry] ?? {}, watched) }),
    names: named.map(([name]) => name),
    uncalled: () => named.filter(([, value]) => uncalled.has(value)).map(([name]) => name),
  };
}

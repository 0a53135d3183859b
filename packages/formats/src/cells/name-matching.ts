/** Matches the names of columns or form inputs to the fields of a struct. */
import { BoundedCache, formatPath, LimitError } from '#core';
import { type Definition, ruleOf, t } from '#struct';
import { type FieldPath, fieldPathOf } from './field-paths.js';
import { type Target, targetOf } from './target.js';

export interface Match {
  readonly path: FieldPath;
  /** What the field at the end of the path can hold. */
  readonly target: Target;
  /** The path as text. Two names fill the same field if they have the same identity. */
  readonly identity: string;
  /** How much the name differs from the field's own, by `countSigns`. The closest name wins. */
  readonly distance: number;
}

/** A form brings the same few names with every request. */
const MAX_CACHED_NAMES = 256;
const MAX_CACHED_LENGTH = 200;

/** `null` marks a name that is known to match no field. */
const caches = /* @__PURE__ */ new WeakMap<Definition, BoundedCache<Match | null>>();

/**
 * How deep a name may nest without counting toward a limit. Two characters (`.a`) are enough to
 * create a nested value, so only a few names may go deeper than real ones do.
 */
export const FREE_DEPTH = 16;
const MAX_EXTRA_STEPS = 200_000;

/**
 * Counts the signs that a loose match ignores but that carry meaning, like the `%` of `Change %`.
 */
function countSigns(name: string): number {
  return name.match(/[^\p{L}\p{M}\p{N}\s_.[\]"-]/gu)?.length ?? 0;
}

function matchAt(path: FieldPath, name: string): Match {
  const identity = formatPath(path.map(({ key }) => key));
  const { target } = path.at(-1) as FieldPath[number];
  return { path, target, identity, distance: Math.abs(countSigns(name) - countSigns(identity)) };
}

function matchOf(definition: Definition, name: string): Match | undefined {
  let cache = caches.get(definition);
  if (!cache) {
    cache = new BoundedCache(MAX_CACHED_NAMES, MAX_CACHED_LENGTH);
    caches.set(definition, cache);
  }
  const known = cache.get(name);
  if (known !== undefined) return known ?? undefined;
  const path = fieldPathOf(definition, name);
  const match = path && matchAt(path, name);
  cache.set(name, match ?? null);
  return match;
}

/**
 * Returns a function that finds the field for any of `names`, or `undefined` if the name is
 * ignored. If several names match one field, only the closest get it.
 */
export function matcherFor(
  definition: Definition,
  names: readonly string[],
): (name: string) => Match | undefined {
  const closest = new Map<string, number>();
  let furtherSteps = 0;
  for (const name of names) {
    const match = matchOf(definition, name);
    if (!match) continue;
    closest.set(match.identity, Math.min(match.distance, closest.get(match.identity) ?? Infinity));
    furtherSteps += Math.max(match.path.length - FREE_DEPTH, 0);
    if (furtherSteps > MAX_EXTRA_STEPS) {
      throw new LimitError(
        `Expected names that nest less: at most ${FREE_DEPTH} steps in each, and ${MAX_EXTRA_STEPS} more in all`,
      );
    }
  }
  return (name) => {
    const match = matchOf(definition, name);
    if (match && match.distance <= (closest.get(match.identity) ?? Infinity)) return match;
    if (definition.unknownKeys === 'ignore') return undefined;
    // An unknown name is passed on, so that the struct's `unknownKeys` option keeps or rejects it.
    return matchAt([{ key: name, target: targetOf([ruleOf(t.unknown)]) }], name);
  };
}

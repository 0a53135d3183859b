/** Which of a table's names fills which path in a struct. */
import { formatPath, LimitError } from '#core';
import { type Definition, ruleOf, t } from '#struct';
import { type FieldPath, fieldPathOf } from './field-paths.js';
import { type Target, targetOf } from './target.js';

export interface Match {
  readonly path: FieldPath;
  /** What the last step of the path can hold. */
  readonly target: Target;
  /** What two names share if they fill the same path. */
  readonly identity: string;
  /** How far the name is from that of the path. */
  readonly distance: number;
}

/** A form brings the same few names with every request. */
const MAX_KEPT = 256;
const MAX_KEPT_LENGTH = 200;
const kept = /* @__PURE__ */ new WeakMap<Definition, Map<string, Match | undefined>>();

/** Two characters of a name make a nested value, so few names may be deeper than real ones are. */
export const FREE_DEPTH = 16;
const MAX_EXTRA_STEPS = 200_000;

/** The characters that a loose match ignores, though they are no mere spelling: the `%` of `Change %`. */
function countSigns(name: string): number {
  return name.match(/[^\p{L}\p{M}\p{N}\s_.[\]"-]/gu)?.length ?? 0;
}

function matchAt(path: FieldPath, name: string): Match {
  const identity = formatPath(path.map(({ key }) => key));
  const { target } = path.at(-1) as FieldPath[number];
  return { path, target, identity, distance: Math.abs(countSigns(name) - countSigns(identity)) };
}

function matchOf(definition: Definition, name: string): Match | undefined {
  const known = kept.get(definition) ?? new Map<string, Match | undefined>();
  if (known.has(name)) return known.get(name);
  const path = fieldPathOf(definition, name);
  const match = path && matchAt(path, name);
  if (known.size < MAX_KEPT && name.length <= MAX_KEPT_LENGTH)
    kept.set(definition, known.set(name, match));
  return match;
}

/**
 * Matches any of `names`, or gives `undefined` for one that is not read. Of several for one path,
 * those that are not the closest lose it.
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
    // The struct itself keeps or rejects it.
    return matchAt([{ key: name, target: targetOf([ruleOf(t.unknown)]) }], name);
  };
}

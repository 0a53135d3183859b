import { currentOf, isObject, isPlain, type PathLike, type Shaped, wrongType } from '#core';
import { definitionOf } from '../instances/definition.js';
import { hasFields } from '../instances/read-fields.js';
import type { Check } from '../rules/rule.js';
import { Run } from '../rules/run.js';
import { ALL, type Allowed, readAllowed } from './allowed.js';
import type { AllowedPaths } from './allowed-types.js';
import { patchStruct } from './patch-value.js';

/** Reads the options. A mistake in them throws, since ignoring it would let every field be sent. */
function allowedBy(options: unknown, isReducer: boolean, prototype: object): Allowed {
  if (options === undefined || typeof options === 'number') return ALL;
  const hasAllow = isObject(options) && 'allow' in options;
  if (isReducer && !hasAllow) return ALL;
  if (!isObject(options) || !isPlain(options))
    throw wrongType('options, such as { allow }', options);
  const stray = Object.keys(options).find((name) => name !== 'allow');
  if (stray !== undefined) throw new TypeError(`Unknown option "${stray}": expected allow`);
  return hasAllow ? readAllowed(prototype, options.allow) : ALL;
}

/**
 * Applies raw, partial input to a struct, as for a PATCH request. Fields that are not sent stay,
 * nested structs and maps merge, and all else is replaced. Unless a field is nullable, `null`
 * resets an optional field to its default and removes a map's entry. A `ValidationError` lists the
 * problems.
 *
 * `allow` lists the paths that may be sent, by field name. Without it, every field may be. The
 * index or key that `reduce` passes in place of the options is ignored.
 */
export function parsePatch<
  T extends Shaped<unknown, unknown>,
  const Paths extends readonly PathLike[] = readonly PathLike[],
>(
  current: T,
  input: unknown,
  options?:
    | { readonly allow: Paths & NoInfer<AllowedPaths<T, Paths>> }
    | PropertyKey
    | readonly NoInfer<T>[],
): T;
export function parsePatch(current: unknown, input: unknown, ...rest: unknown[]): unknown {
  const definition = typeof current === 'object' && definitionOf(current);
  if (!definition) throw wrongType('a struct', current);
  const run = new Run(true);
  const type = { prototype: Object.getPrototypeOf(current) };
  const allowed = allowedBy(rest[0], rest.length > 1, type.prototype);
  const check: Check = (given) =>
    hasFields(given)
      ? patchStruct({ type }, currentOf(current), given, allowed, run, 0)
      : run.mismatch(0, 'an object', given);
  return run.orThrow(run.start(check, input), definition.name);
}

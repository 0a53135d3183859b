import { isObject } from '#core';
import type { Check } from './rule.js';
import type { Run } from './run.js';

type Shortcut = (run: Run, depth: number) => Check | undefined;

/**
 * Remembers what `check` made of each heavy container. Without that, a shared part or a union of
 * recursive structs could take exponential time.
 * `shortcut` may give a check that does all that itself. Checks of one `owner` share what they know.
 */
export function remembering(check: Check, shortcut?: Shortcut, owner?: Check): Check {
  const remembered: Check = (value, run, depth, previous) => {
    const quick = shortcut?.(run, depth);
    if (quick) return quick(value, run, depth);
    if (!isObject(value)) return check(value, run, depth);
    const known = run.recall(value, owner ?? remembered);
    if (known) return run.replay(known, depth);
    const start = run.enter(depth, 0);
    const before = run.issues.length;
    return run.remember(
      start,
      before,
      depth,
      value,
      owner ?? remembered,
      check(value, run, depth, previous),
    );
  };
  return remembered;
}

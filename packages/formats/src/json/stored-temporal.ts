import type { Properties } from '#core';
import { MALFORMED } from './stored-leaves.js';

interface TemporalClass {
  from(text: string, options?: { offset: string }): unknown;
}

/** The class for a tag such as `Temporal.PlainDate`: the listed one, or else the global one. */
export function temporalClass(
  tag: string,
  listed: ReadonlyMap<string, unknown>,
): TemporalClass | undefined {
  const Temporal = (globalThis as Properties).Temporal as Properties | undefined;
  return (listed.get(tag) ?? Temporal?.[tag.slice(tag.indexOf('.') + 1)]) as TemporalClass;
}

export function revivedTemporal(Class: TemporalClass, node: readonly unknown[]): unknown {
  const [, text] = node;
  if (node.length !== 2 || typeof text !== 'string') return MALFORMED;
  // The time zone's rules may have changed since the value was stored. If the offset no longer
  // fits, keep the instant and let the local time change.
  for (const offset of ['reject', 'use']) {
    try {
      return Class.from(text, { offset });
    } catch (error) {
      if ((error as Error)?.name !== 'RangeError') throw error;
    }
  }
  return MALFORMED;
}

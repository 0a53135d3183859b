import { describe } from '#core';

/** A primitive as text, for a message. Of an object just the kind, since `String` may throw or hang. */
export function safeText(value: unknown): string {
  return Object(value) === value ? describe(value) : String(value);
}

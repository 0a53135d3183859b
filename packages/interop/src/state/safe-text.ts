import { describe } from '#core';

/**
 * A value as text for a message. An object gives only its kind, since `String` may throw or hang.
 */
export function safeText(value: unknown): string {
  return Object(value) === value ? describe(value) : String(value);
}

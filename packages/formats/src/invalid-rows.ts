import { wrongType } from '#core';
import type { FormatError } from './format-error.js';

/** The option of the readers whose input has rows. */
export interface InvalidRowOption {
  /**
   * Skips the rows that cannot be read, and is called with the error of each, in file order. A
   * fault of the whole file still throws. Without this option, the first bad row throws.
   */
  readonly onInvalidRow?: ((error: FormatError) => void) | undefined;
}

export function checkOnInvalidRow({ onInvalidRow }: InvalidRowOption): void {
  if (onInvalidRow !== undefined && typeof onInvalidRow !== 'function')
    throw wrongType('a function as onInvalidRow', onInvalidRow);
}

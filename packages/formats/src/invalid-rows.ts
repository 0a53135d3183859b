import { wrongType } from '#core';
import type { FormatError } from './format-error.js';

/** The option of the readers whose input has rows. */
export interface InvalidRowOption {
  /**
   * Is called, in file order, with the error of each row that cannot be read, and that row is left
   * out. A fault of the whole file still throws. By default the first such row throws.
   */
  readonly onInvalidRow?: ((error: FormatError) => void) | undefined;
}

export function checkOnInvalidRow({ onInvalidRow }: InvalidRowOption): void {
  if (onInvalidRow !== undefined && typeof onInvalidRow !== 'function')
    throw wrongType('a function as onInvalidRow', onInvalidRow);
}

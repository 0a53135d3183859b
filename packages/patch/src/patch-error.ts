import { VarveError } from '#core';

/** An operation of a patch that is malformed, or that does not fit the document. */
export class PatchError extends VarveError {
  override name = 'PatchError';
  /** The operation's position in the patch. */
  readonly index: number;

  constructor(message: string, index: number, path?: readonly unknown[]) {
    super(message, path);
    this.index = index;
  }
}

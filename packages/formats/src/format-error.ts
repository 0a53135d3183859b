import { VarveError } from '#core';

/** Where a fault lies: in the text that was read, in the value that was written, or both. */
export interface Where {
  readonly line?: number | undefined;
  readonly column?: number | undefined;
  readonly path?: readonly unknown[] | undefined;
}

/** One invalid field of a form. An empty path means the form as a whole. */
export interface FormIssue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

/** Input that is malformed or ambiguous, or a value that a format cannot hold. */
export class FormatError extends VarveError {
  override name = 'FormatError';
  /** The line of the fault, counted from 1, where there is one. */
  readonly line: number | undefined;
  /** The column of the fault, counted from 1, where there is one. In CSV it counts cells. */
  readonly column: number | undefined;
  /**
   * From `parseForm`: every bad field, worded for the person who filled in the form. No other
   * reader sets it.
   */
  declare readonly issues?: readonly FormIssue[];

  constructor(message: string, where: Where = {}, issues?: readonly FormIssue[]) {
    super(message, where.path);
    this.line = where.line;
    this.column = where.column;
    // Leave the property unset otherwise: programs may recognize a `ValidationError` by `issues`.
    if (issues) this.issues = issues;
  }
}

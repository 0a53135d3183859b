/** The base class of every error that data can cause. A wrong type of argument is a `TypeError`. */
export class VarveError extends Error {
  override name = 'VarveError';
  /** The keys from the root to the value that caused the error. Empty if that is the root. */
  readonly path: readonly unknown[];

  constructor(message: string, path: readonly unknown[] = []) {
    super(message);
    this.path = path;
  }
}

/** A path that cannot be parsed, followed or written, or two keys that collide. */
export class PathError extends VarveError {
  override name = 'PathError';
  /** For a syntax error, its offset in the path's text. */
  readonly position: number | undefined;

  constructor(message: string, path?: readonly unknown[], position?: number) {
    super(message, path);
    this.position = position;
  }
}

/** A value that is too deep, too large or cyclic. */
export class LimitError extends VarveError {
  override name = 'LimitError';
}

/** The base of every error that data can cause. A call of the wrong shape is a `TypeError`. */
export class VarveError extends Error {
  override name = 'VarveError';
  /** The keys from the root to the place of the fault. Empty for the value as a whole. */
  readonly path: readonly unknown[];

  constructor(message: string, path: readonly unknown[] = []) {
    super(message);
    this.path = path;
  }
}

/** A path that cannot be parsed, followed or written, or two keys that land on one place. */
export class PathError extends VarveError {
  override name = 'PathError';
  /** For bad syntax: the offset of the fault in the path's text. */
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

import { at } from './describe.js';
import { VarveError } from './errors.js';

/** One thing that is wrong with a value. */
export interface Issue {
  readonly path: readonly unknown[];
  readonly message: string;
}

const ISSUES_IN_MESSAGE = 10;

/** A value that does not fit a Record or struct. `path` is that of the first issue. */
export class ValidationError extends VarveError {
  override name = 'ValidationError';
  /** The name of the type that refused the value. */
  readonly typeName: string;
  readonly issues: readonly Issue[];

  constructor(typeName: string, issues: readonly Issue[]) {
    const lines = issues.slice(0, ISSUES_IN_MESSAGE).map((i) => `${i.message} ${at(i.path)}`);
    if (issues.length > lines.length) lines.push(`and ${issues.length - lines.length} more`);
    super(`Invalid ${typeName}:${lines[1] ? '\n  ' : ' '}${lines.join('\n  ')}`, issues[0]?.path);
    this.typeName = typeName;
    this.issues = issues;
  }
}

export function unknownField(typeName: string, key: unknown): ValidationError {
  return new ValidationError(typeName, [{ path: [key], message: 'unknown field' }]);
}

/**
 * Puts `path` in front of each issue's path, for a record that was written to inside a larger
 * value.
 */
export function relocated(error: unknown, path: readonly unknown[]): unknown {
  // Not `instanceof`: the record may come from another copy of varve.
  const { name, typeName, issues } = Object(error) as ValidationError;
  if (name !== 'ValidationError' || typeName === undefined || path.length === 0) return error;
  const moved = issues.map((issue) => ({ ...issue, path: [...path, ...issue.path] }));
  return new ValidationError(typeName, moved);
}

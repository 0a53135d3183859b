import { excerpt, isBlank } from '../cells/cell.js';
import { FormatError } from '../format-error.js';
import type { Grid } from './read-grid.js';

/**
 * Maps column indexes to names, skipping columns with neither a name nor a value. Two names are
 * duplicates if `identityOf` returns the same for both. That is an error, unless `renames` is set:
 * then the later one gets a suffix, such as `_2`.
 */
export function columnNames(
  { header, cells }: Grid,
  identityOf: (name: string) => string | undefined,
  renames: boolean,
): Map<number, string> {
  const given = header.cells.slice(0, cells[0]?.length).map((cell) => cell.trim());
  const reserved = new Set(given.map(identityOf));
  const taken = new Map<string | undefined, number>();
  const suffixes = new Map<string, number>();

  function numbered(stem: string): string {
    for (let suffix = suffixes.get(stem) ?? 2; ; suffix++) {
      const identity = identityOf(`${stem}_${suffix}`);
      if (identity !== undefined && (reserved.has(identity) || taken.has(identity))) continue;
      suffixes.set(stem, suffix + 1);
      return `${stem}_${suffix}`;
    }
  }

  const names = new Map<number, string>();
  given.forEach((text, column) => {
    if (text === '' && cells.every((row) => isBlank(row[column]))) return;
    let name = text || `column${column + 1}`;
    const identity = identityOf(name);
    const earlier = identity === undefined ? undefined : taken.get(identity);
    if (earlier !== undefined && text !== '' && !renames) {
      throw new FormatError(
        `Line ${header.line}, column ${column + 1}: the header ${excerpt(name)} is a duplicate of ` +
          `column ${earlier + 1}. Set the option duplicateHeaders to 'rename' to number the later ones`,
        { line: header.line, column: column + 1 },
      );
    }
    if (text === '' ? identity !== undefined && reserved.has(identity) : earlier !== undefined) {
      name = numbered(name);
    }
    taken.set(identityOf(name), column);
    names.set(column, name);
  });
  return names;
}

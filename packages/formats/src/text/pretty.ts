import { containerOf, isKeyed, leafData, type NodeLimit, shownEntries } from '#core';
import { checkOptions } from '../check-options.js';
import { checkWritable } from '../output-limits.js';
import { leafText } from './leaf-text.js';

const INDENT = '  ';

/**
 * Adds the lines of `value` after `label`, which is a key and a colon, a marker such as `-`, or
 * nothing. The first child shares a marker's line.
 */
function print(
  node: unknown,
  label: string,
  isMarker: boolean,
  indent: string,
  lines: string[],
): void {
  const value = leafData(node);
  const lead = label && `${label} `;
  const container = containerOf(value);
  if (!container) {
    lines.push(lead + leafText(value));
    return;
  }
  const [keys, values] = shownEntries(container, value as object);
  if (values.length === 0) lines.push(lead + (isKeyed(container) ? '{}' : '[]'));
  else if (!isMarker) lines.push(label);
  const deeper = indent + INDENT;
  for (let index = 0; index < values.length; index++) {
    const start = index === 0 && isMarker ? lead : indent;
    const key = leafData(keys[index]);
    if (!isKeyed(container)) print(values[index], `${start}-`, true, deeper, lines);
    else if (!containerOf(key))
      print(values[index], `${start}${leafText(key)}:`, false, deeper, lines);
    else {
      print(key, `${start}?`, true, deeper, lines);
      print(values[index], `${indent}:`, true, deeper, lines);
    }
  }
}

/**
 * Formats any value for people to read: indented, one field a line, without transient fields.
 * Strings are quoted where they could be mistaken for another field or type. The output is not
 * meant to be parsed. O(n).
 */
export function pretty(value: unknown, options: NodeLimit = {}): string {
  checkOptions(options, ['maxNodes']);
  checkWritable(value, options);
  const lines: string[] = [];
  print(value, '', true, '', lines);
  return lines.join('\n');
}

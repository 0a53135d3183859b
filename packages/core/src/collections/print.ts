import { isObject, tagOf } from '../base/classify.js';
import { tooMany } from '../base/limits.js';
import { Walk } from '../base/walk.js';
import { containerOf } from '../containers/container-of.js';
import { currentOf } from '../containers/drafts.js';
import { isNamed } from '../containers/narrow.js';

const MAX_TEXT_LENGTH = 100_000_000;

/** A value on one line, in the notation of Immutable.js: `Map { "a": List [ 1, 2 ] }`. */
export function print(value: unknown, walk = new Walk<string>(), depth = 0): string {
  value = currentOf(value);
  const container = containerOf(value);
  if (!container || !isObject(value))
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const known = walk.recall(value);
  if (known !== undefined) return known;

  const { kind } = container;
  const start = walk.enter(depth, container.size(value));
  let text = '';
  container.walk(value, (child, key) => {
    walk.step(depth, key);
    text += text ? ', ' : ' ';
    if (kind === 'record') text += `${String(key)}: `;
    else if (kind === 'map' || kind === 'object') text += `${print(key, walk, depth + 1)}: `;
    text += print(child, walk, depth + 1);
    if (text.length > MAX_TEXT_LENGTH)
      throw tooMany(MAX_TEXT_LENGTH, 'characters', walk.pathTo(depth));
  });
  text &&= `${text} `;
  const name = isNamed(container)
    ? container.nameOf(value)
    : tagOf(value).replace(/^(Persistent|Object$|Array$)/, '');
  const body = kind === 'list' ? `[${text}]` : `{${text}}`;
  return walk.leave(start, name ? `${name} ${body}` : body, value);
}

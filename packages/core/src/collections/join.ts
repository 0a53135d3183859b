import { isObject, isPlain } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { currentOf } from '../containers/drafts.js';
import { print } from './print.js';

export function joined(items: unknown[], separator: string | undefined): string {
  if (separator !== undefined && typeof separator !== 'string') {
    throw wrongType('a separator', separator);
  }
  // `join` has no limits of its own, so let `print` throw for a value that is too deep or too
  // large.
  print(items.filter((item) => isObject(item) && !isPlain(item)));
  return items.map(itemText).join(separator);
}

/** As `Array.prototype.join` shows an item, but also a symbol and data with a `toString` key. */
function itemText(item: unknown): string {
  item = currentOf(item);
  if (Array.isArray(item)) return item.map(itemText).join();
  if (isObject(item) && typeof item.toString !== 'function') return '[object Object]';
  return String(item ?? '');
}

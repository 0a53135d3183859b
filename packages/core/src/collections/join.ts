import { isObject, isPlain } from '../base/classify.js';
import { wrongType } from '../base/describe.js';
import { currentOf } from '../containers/drafts.js';
import { print } from './print.js';

export function joined(items: unknown[], separator: string | undefined): string {
  if (separator !== undefined && typeof separator !== 'string') {
    throw wrongType('a separator', separator);
  }
  // Nested values become text without limit. `print` refuses those too deep or too many.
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

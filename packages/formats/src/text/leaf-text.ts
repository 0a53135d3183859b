/** Formats a value that has no children as one line of text, for `pretty`. */
import { classNameOf, isObject, isReactObject, leafContents, tagOf } from '#core';

/** Characters that are invisible, or could break the line, move the cursor or reverse the text. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;
/** Text that could be mistaken for layout, or for a value of another type. */
const MISLEADING =
  /^$|^[\s"[{?:]|^-(?:\s|$)|[\s:]$|:\s|^(?:true|false|null|undefined|NaN)$|^-?\d+n$/;

function quoted(text: string): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(UNSEEN, escaped);
}

function plainOrQuoted(text: string): string {
  const isPlain = !MISLEADING.test(text) && text.search(UNSEEN) < 0 && Number.isNaN(Number(text));
  return isPlain ? text : quoted(text);
}

function objectText(value: object): string {
  const tag = tagOf(value);
  const contents = leafContents(value);
  if (typeof contents === 'number') {
    return Number.isNaN(contents) ? '[Invalid Date]' : (value as Date).toISOString();
  }
  if (typeof contents === 'string') return plainOrQuoted(contents);
  if (contents) return `[${tag} ${Array.prototype.join.call(contents, ' ')}]`;
  if (tag === 'Error')
    return `[${plainOrQuoted(String((value as Error).name))} ${quoted(String((value as Error).message))}]`;
  const name = isReactObject(value) ? 'React' : classNameOf(value) || tag;
  return `[${plainOrQuoted(name)}]`;
}

export function leafText(value: unknown): string {
  if (typeof value === 'string') return plainOrQuoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'symbol') return `[Symbol ${quoted(value.description ?? '')}]`;
  if (typeof value === 'function') return '[Function]';
  if (isObject(value)) return objectText(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

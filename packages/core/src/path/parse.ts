import { PathError } from '../base/errors.js';
import { MAX_DEPTH, tooDeep } from '../base/limits.js';

const NAME = /[^.[\]]*/y;
const IN_BRACKETS = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|(?!["'])[^[\]]*/sy;

export function syntaxError(text: string, position: number, expected: string): PathError {
  const near = JSON.stringify(text.slice(Math.max(position - 40, 0), position + 40));
  return new PathError(`Expected ${expected} at position ${position} of ${near}`, [], position);
}

/** The keys of a text path. A key is a number only if it was an index in brackets. */
export function parsePath(text: string): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let position = 0; position < text.length; ) {
    const bracketed = text[position] === '[';
    if (bracketed || position > 0) {
      if (!bracketed && text[position] !== '.') throw syntaxError(text, position, '"." or "["');
      position++;
    }
    const pattern = bracketed ? IN_BRACKETS : NAME;
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    const key = token && (bracketed ? bracketKey(token) : token);
    if (!token || key === undefined) throw syntaxError(text, position, 'a key');
    position += token.length;
    if (bracketed && text[position++] !== ']') throw syntaxError(text, position - 1, '"]"');
    if (keys.push(key) > MAX_DEPTH) throw tooDeep();
  }
  return keys;
}

/** `undefined` for a bad escape. */
function bracketKey(token: string): string | number | undefined {
  if (token[0] === "'") return token.slice(1, -1).replace(/\\(.)/gs, '$1');
  if (token[0] !== '"')
    return Number.isSafeInteger(+token) && `${+token}` === token ? +token : token;
  try {
    return JSON.parse(token);
  } catch {
    return undefined;
  }
}

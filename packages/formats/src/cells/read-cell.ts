import { type Rule, safeParseRule } from '#struct';
import { type Cell, isMissingMarker, Refusal } from './cell.js';
import { orderShownBy, readDate } from './dates.js';
import type { Notation } from './notation.js';
import { isAmbiguousNumber, readNumber, TOO_LARGE } from './numbers.js';
import { holdsText, type Target } from './target.js';

/** These include the words that Excel writes in its most used languages. */
const TRUE = /^(?:true|yes|on|[ty1]|wahr|vrai|verdadero|verdadeiro|vero|waar)$/i;
const FALSE = /^(?:false|no|off|[fn0]|falsch|faux|falso|onwaar)$/i;

function readBoolean(text: string): boolean | Refusal {
  return TRUE.test(text) || (FALSE.test(text) ? false : new Refusal('is not true or false'));
}

function numberIn(text: string, notation: Notation): number | Refusal {
  const { decimal } = notation;
  return readNumber(
    text,
    decimal,
    !decimal && isAmbiguousNumber(text) ? notation.inferDecimal(text) : undefined,
  );
}

function dateIn(text: string, notation: Notation): Date | Refusal {
  const date = readDate(text, notation.dateOrder, undefined);
  if (notation.dateOrder) return date;
  // A date with dots is day-first by default, but other cells can prove another order.
  const isOpen =
    date instanceof Refusal ? date.isAmbiguous : /^\d\d?\./.test(text) && !orderShownBy(text);
  return isOpen ? readDate(text, undefined, notation.inferOrder()) : date;
}

function readLiteral({ literals = [], expected }: Rule, cell: string, notation: Notation): unknown {
  if (literals.includes(cell)) return cell;
  const text = cell.trim();
  if (literals.includes(text)) return text;
  const matches = literals.filter((literal) => {
    if (typeof literal === 'number') return numberIn(text, notation) === literal;
    if (typeof literal === 'boolean') return readBoolean(text) === literal;
    return String(literal).toLowerCase() === text.toLowerCase();
  });
  return matches.length === 1 ? matches[0] : new Refusal(`is not ${expected}`);
}

/**
 * A Standard Schema does not expose its type. So this tries the cell as text, number, boolean and
 * date, and returns the first that the schema accepts.
 */
function readForSchema(rule: Rule, cell: string, notation: Notation): unknown {
  const text = cell.trim();
  const accepts = (value: unknown): boolean => safeParseRule(rule, value).success;
  if (text !== '' && accepts(cell)) return cell;
  if (text === '[]' || text === '{}') return text === '[]' ? [] : {};
  const readings = isMissingMarker(text)
    ? [undefined, null]
    : [numberIn(text, notation), readBoolean(text), dateIn(text, notation)];
  for (const reading of readings) {
    if (reading instanceof Refusal ? reading.isAmbiguous : accepts(reading)) return reading;
  }
  const [number] = readings;
  if (typeof number !== 'number') return cell;
  // We cannot tell whether the schema wants a number or text, so report both errors.
  const complaint = (value: unknown) => safeParseRule(rule, value).error?.issues[0]?.message;
  const [asNumber, asText] = [complaint(number), complaint(cell)];
  // A schema that wants text either mentions "string", or has one message for all other types.
  const wantsText = /\bstring\b/i.test(`${asNumber}`) || asNumber === complaint({});
  const reason = `is not valid as a number (${asNumber}) or as text (${asText})`;
  return new Refusal(reason, false, wantsText ? asText : asNumber);
}

function readAs(rule: Rule, cell: string, notation: Notation): unknown {
  switch (rule.kind) {
    case 'number':
      return numberIn(cell.trim(), notation);
    case 'integer': {
      const value = numberIn(cell.trim(), notation);
      if (value instanceof Refusal || Number.isSafeInteger(value)) return value;
      return Number.isInteger(value)
        ? new Refusal('is too large for an integer', false, TOO_LARGE)
        : new Refusal('is not an integer');
    }
    case 'bigint': {
      const text = cell.trim();
      return /^[-+]?\d+$/.test(text)
        ? BigInt(text)
        : readAs({ ...rule, kind: 'integer' }, cell, notation);
    }
    case 'boolean':
      return readBoolean(cell.trim());
    case 'date':
      return dateIn(cell.trim(), notation);
    case 'oneOf':
      return readLiteral(rule, cell, notation);
    case 'schema':
      return readForSchema(rule, cell, notation);
    case 'list':
    case 'set':
    case 'tuple':
      return cell.trim() === '[]' ? [] : needsPaths(rule, 'name[0]');
    case 'map':
    case 'struct':
      return cell.trim() === '{}' ? {} : needsPaths(rule, 'name.key');
    default:
      return cell;
  }
}

function needsPaths({ expected }: Rule, example: string): Refusal {
  return new Refusal(
    `is not a ${expected}: name its parts like ${example}, or split it with t.convert`,
  );
}

/** Returns a function that converts a cell to the field's raw value, or to a `Refusal`. */
export function cellReader(target: Target, notation: Notation): (cell: Cell) => unknown {
  const { options, isOptional, isNullable } = target;
  const isText = holdsText(target);
  const literals = options.flatMap((option) => option.literals ?? []);

  function isAbsent(cell: Cell): boolean {
    if (cell === undefined) return true;
    if (isText || literals.includes(cell) || !isMissingMarker(cell.trim())) return false;
    return options.every((option) => {
      if (option.kind === 'oneOf') return typeof readLiteral(option, cell, notation) !== 'string';
      return option.kind !== 'schema' || !safeParseRule(option, cell).success;
    });
  }

  return (cell) => {
    if ((isOptional || isNullable) && isAbsent(cell)) {
      return isNullable && (!isOptional || cell?.trim().toLowerCase() === 'null')
        ? null
        : undefined;
    }
    let first: Refusal | undefined;
    for (const option of options) {
      const value = readAs(option, cell ?? '', notation);
      if (!(value instanceof Refusal) || value.isAmbiguous) return value;
      first ??= value;
    }
    if (options.length === 1) return first;
    return new Refusal(`is not ${options.map(({ expected }) => expected).join(' or ')}`);
  };
}

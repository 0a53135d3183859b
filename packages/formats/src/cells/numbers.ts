import { Refusal } from './cell.js';

export type Decimal = '.' | ',';

export const TOO_LARGE = 'This number is too large';

/**
 * Captures sign, whole part, group separator, fraction and exponent. Groups of two digits are
 * allowed for Indian numbers, such as `12,34,567`.
 */
const WITH_POINT =
  /^([-+−]?)(\d*|[1-9]\d{0,2}([,\s'’])(?:\d{2,3}\3)*\d{3})(?:\.(\d*))?(e[-+]?\d+)?$/i;
const WITH_COMMA = /^([-+−]?)(\d*|[1-9]\d{0,2}([.\s'’])(?:\d{3}\3)*\d{3})(?:,(\d+))?(e[-+]?\d+)?$/i;
const PLAIN = /^-?\d{1,15}$/;
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;

function match(text: string, decimal: Decimal): RegExpExecArray | undefined {
  const parts = (decimal === '.' ? WITH_POINT : WITH_COMMA).exec(text);
  return parts && (parts[2] || parts[4]) ? parts : undefined;
}

/** Whether the separator could mark decimals or thousands, as in `1,234`. */
export function isAmbiguousNumber(text: string): boolean {
  return AMBIGUOUS.test(text);
}

/** The decimal mark that this text proves, as `1,5` and `1.234.567` both prove the comma. */
export function decimalShownBy(text: string): Decimal | undefined {
  if (PLAIN.test(text)) return undefined;
  const withPoint = match(text, '.') !== undefined;
  if (withPoint === (match(text, ',') !== undefined)) return undefined;
  return withPoint ? '.' : ',';
}

/**
 * Parses a number. `stated` is the caller's decimal mark, and applies to every number. `inferred`
 * comes from other cells, and applies only to ambiguous numbers.
 */
export function readNumber(
  text: string,
  stated: Decimal | undefined,
  inferred: Decimal | undefined,
): number | Refusal {
  if (PLAIN.test(text)) return Number(text);
  const decimal = stated ?? (isAmbiguousNumber(text) ? inferred : (decimalShownBy(text) ?? '.'));
  if (!decimal) {
    const mark = text.includes(',') ? 'comma' : 'point';
    const choice = `its ${mark} may mark decimals or thousands`;
    return new Refusal(
      `is ambiguous: ${choice}. Set the option decimal to '.' or ','`,
      true,
      'Enter the number with no mark between thousands, and a point before any decimals',
    );
  }
  const parts = match(text, decimal);
  if (!parts) return new Refusal(`is not a number${stated ? ` with decimal: '${stated}'` : ''}`);
  const [, sign, grouped = '', , fraction = '', exponent = ''] = parts;
  const whole = grouped.replace(/\D/g, '');
  const size = Number(`0${whole}.${fraction}${exponent}`);
  const isRounded = () =>
    !exponent && size > Number.MAX_SAFE_INTEGER && BigInt(whole) !== BigInt(size);
  if (size === Infinity || isRounded()) {
    return new Refusal(
      'is too large for a number to hold exactly: read it into a text field',
      false,
      TOO_LARGE,
    );
  }
  return sign === '' || sign === '+' ? size : -size;
}

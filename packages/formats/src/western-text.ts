/**
 * Any bytes can be read as Windows-1252, so only the outcome shows whether they were. These rules
 * find what no Western European text has, but other code pages turn into.
 */

/** The letters beyond ASCII that one word may have together. The first four may also stand in a run. */
const ALPHABETS = [
  'äöüßé', // German
  'æøåäöéü', // Nordic
  'äöõüšžå', // Finnish and Estonian
  'áéíóúýþæöð', // Icelandic and Irish
  'àâæçéèêëîïôœùûüÿ', // French
  'áéíóúüñ', // Spanish
  'áàâãçéêíóôõúü', // Portuguese
  'àèéìíòóùúïüç', // Italian and Catalan
  'áéíóúèëïöü', // Dutch
  'šžáéíóúý', // Names from further east, as far as the code page has them
];
const RUN_ALPHABETS = ALPHABETS.slice(0, 4);

const WORD = /[A-Za-zÀ-ÖØ-öø-ÿŒœŠšŸŽžƒ]+/g;
const LETTER = 'A-Za-zÀ-ÖØ-öø-ÿŒœŠšŸŽž';
/** A byte with no meaning; a sign within a word, or `Ł` as a pound; a stray capital; many signs in a row; a soft hyphen outside a word. */
const STRANGE = /* @__PURE__ */ (() =>
  new RegExp(
    [
      '[\\x80-\\x9f]',
      `[${LETTER}][¡-¨¬¯±³¶¸¹¼-¿÷‚„†‡ˆ‰‹›˜“”][${LETTER}]`,
      '[£¥¯](?:[a-z]{4}|[a-z]*[ß-öø-ÿœ])',
      '[a-zß-öø-ÿ][À-ÖØ-ÞŒŠŸŽ](?![a-z])',
      `([^\\0-\\x7f\\xa0${LETTER}])(?!\\1{3})[^\\0-\\x7f\\xa0${LETTER}]{3}`,
      `[^${LETTER}]\\xad`,
      '[À-ÖØ-öø-ÿ]{2}[¡-©¬¯±¶¸¼-¿]',
    ].join('|'),
  ))();

function isWestern(word: string): boolean {
  const letters = [...word.toLowerCase().replace(/[a-z]/g, '')];
  const alphabets = /[^A-Za-z]{4}/.test(word) ? RUN_ALPHABETS : ALPHABETS;
  return alphabets.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}

/** Where `text` stops looking like Western text, or -1. */
export function firstStrange(text: string): number {
  const sign = text.search(STRANGE);
  const known = new Set<string>();
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (sign >= 0 && index > sign) break;
    if (!/[^A-Za-z]/.test(word) || known.has(word)) continue;
    if (!isWestern(word)) return index;
    if (known.size < 10_000) known.add(word);
  }
  return sign;
}

/** After a capital, these bytes are Windows-1252's closing quotes, dashes and spaces, as in `É”`. */
const CLOSERS = [0x85, 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0x99, 0xa0, 0xab, 0xae, 0xbb];

/** Where `bytes` hold a character in UTF-8 that Windows-1252 would not give by chance, or -1. */
export function firstUTF8(bytes: Uint8Array): number {
  for (let at = 0; at < bytes.length; at++) {
    const lead = bytes[at] as number;
    if (lead < 0xc2 || lead > 0xf4) continue;
    const count = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
    const rest = bytes.subarray(at + 1, at + 1 + count);
    if (rest.length < count || !rest.every((byte) => byte >> 6 === 2)) continue;
    if (lead < 0xc4 || !rest.every((byte) => CLOSERS.includes(byte))) return at;
  }
  return -1;
}

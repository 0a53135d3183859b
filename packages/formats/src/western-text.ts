// Detects text that was wrongly decoded as Windows-1252. Any bytes decode without an error, so only
// the resulting words can show it. Each distinct word with a non-ASCII character gets a weight, and
// the sum decides.

/** What a word adds to the evidence for another code page. */
const WEIGHT = { foreign: 2, odd: 1, ordinary: -0.005, western: -0.25 };
/** Text is refused above this sum, so one odd word is never enough. */
const TOLERATED = 1;
/** These bound the memory that a large file takes. */
const MAX_WORDS = 100_000;
const MAX_WORD_LENGTH = 100;

/** Windows-1250 has these letters in the same places, so they prove nothing. */
const SHARED_ALPHABET = /^[a-záâäçéëíîóôöúüßšž]+$/;

/** Each matches the lower-case words that one language can spell. */
const WESTERN_ALPHABETS = [
  /^[a-zäöüßé]+$/, // German
  /^[a-zæøåäöéü]+$/, // Danish, Norwegian and Swedish
  /^[a-zäöõüšžå]+$/, // Finnish and Estonian
  /^[a-záéíóúýþæöð]+$/, // Icelandic and Irish
  /^(?:[a-záíóúýæð]|ø(?=[b-df-hj-np-tvyð]))+$/, // Faroese. Before a vowel, `ø` is a Czech `ř`.
  /^[a-zàâæçéèêëîïôœùûüÿ]+$/, // French
  /^[a-záéíóúüñ]+$/, // Spanish
  /^[a-záàâãçéêíóôõúü]+$/, // Portuguese
  /^[a-zàèéìíòóùúïüç]+$/, // Italian and Catalan
  /^[a-záéíóúèëïöü]+$/, // Dutch
  /^[a-zšžáäéíóôúý]+$/, // Czech and Slovak, as far as Windows-1252 has them
];

/** The same for other Latin code pages, as Windows-1252 shows them: `Černý` becomes `Èerný`. */
const MISREAD_ALPHABETS = [
  /^[a-záèïéìíòóôøšúùýž]+$/, // Czech and Slovak
  /^[a-zæêñóœÿ]+$/, // Polish
  /^[a-záéíóöõúüû]+$/, // Hungarian
  /^[a-zèæðšž]+$/, // Croatian and Slovene
  /^[a-zãâîþ]+$/, // Romanian
  /^[a-zâçðîýöþûü]+$/, // Turkish
  /^[a-zàèæëáðøûþ]+$/, // Lithuanian
  /^[a-zâèçìîíïòðûþ]+$/, // Latvian
];

/** Patterns that misread code pages produce, and that Western text almost never has. */
const FOREIGN_SHAPES = [
  /[\x80-\x9f]/, // Bytes that Windows-1252 does not use
  /(?!.?(.)\1\1|[äöüßéæøåõ]{4}|[áéíóúýþæöð]{4})[¡-ª¬-³µ-º¼-ÖØ-ÿ][¡-ÖØ-ÿ]{2}[¡-ª¬-³µ-º¼-ÖØ-ÿ]/i, // Another script: `Ìîñêâà`, `±±¾©`
  /ƒ.ƒ|ƒ[^\0-ÿ]|[^\0-\x7f][‚ƒˆ‰‹˜][^\0-\x7f]/, // Shift JIS: `ƒeƒXƒg`
  /([¤¥¨¯¶¸])(?!\1)[A-Za-z¡-ÿ][¡-¿]|[¤¥¨¶¸][À-ÿ]{2}/, // Big5: `¥x¥_`
  /[a-zà-ÿ][¡-§¶¹¼¾¿‚„†‡ˆ‰‹›˜][a-zà-ÿšžœ]|[A-Z][¡¢¹¾¿‚„‡][a-z]|[A-Z][£¥][A-Z]/, // A sign as a letter: `Ksi¹dz`
  /[a-zà-ÿœ]³[aeouyà-ÿ¹]|[aeiouyà-ÿ¹]³[a-z]/i, // Polish `ł`: `Wroc³aw`
  /^[£¯][a-z]*[à-öø-ÿœ¹]|£u[a-z]{3}/, // Polish `Ł` and `Ż`: `£ódŸ`, `£ukasz`
  /[a-zà-ÿ](?:Ÿ|[ŒŠŽ](?![a-zà-ÿ]))/, // A capital as a small letter: `KuŸnia`
];

/** Patterns that misread code pages produce, but that a typo or a formula can produce too. */
const ODD_SHAPES = [
  /[a-zà-ÿšžœ][¡-¨¬¯¶¸¹¼-¿‚„†‡ˆ‰‹›˜“”][a-zà-ÿšžœ]/i, // Any rare sign between letters
  /¯[a-z]|£[aoy][a-z]{3}/, // A sign as the first letter
  /[a-zà-öø-ÿ][À-ÖÙ-Þ](?![a-z])/, // A stray capital
];

/** The rest of a word, from its first non-ASCII character. A no-break space or `¦` also ends it. */
const WORD_END = /[^\0-\x7f\xa0¦][^\0-@[-`{-\x7f\xa0¦]*/g;
const LETTERS = /[a-zß-öø-ÿœšž]+/g;

function weightOf(word: string): number {
  if (FOREIGN_SHAPES.some((shape) => shape.test(word))) return WEIGHT.foreign;
  const weights = (word.toLowerCase().match(LETTERS) ?? []).map(weightOfSpelling);
  if (weights.includes(WEIGHT.foreign)) return WEIGHT.foreign;
  if (ODD_SHAPES.some((shape) => shape.test(word))) return WEIGHT.odd;
  return Math.min(WEIGHT.ordinary, ...weights);
}

function weightOfSpelling(letters: string): number {
  const spells = (alphabet: RegExp) => alphabet.test(letters);
  const western = WESTERN_ALPHABETS.some(spells);
  // Cyrillic, Greek and East Asian words have no ASCII letters.
  if (!/[a-z]/.test(letters)) return western ? WEIGHT.ordinary : WEIGHT.foreign;
  if (spells(SHARED_ALPHABET)) return WEIGHT.ordinary;
  const misread = MISREAD_ALPHABETS.some(spells);
  // A word that fits neither is a compound with a loan word, such as `Gruyèrekäse`.
  if (western === misread) return WEIGHT.ordinary;
  return western ? WEIGHT.western : WEIGHT.foreign;
}

/**
 * The distinct words that have a character beyond ASCII, signs included, each with its first
 * offset.
 */
function wordsBeyondASCII(text: string): Map<string, number> {
  const words = new Map<string, number>();
  // Searching for the rare character and then stepping back skips ASCII text quickly.
  for (const { 0: rest, index } of text.matchAll(WORD_END)) {
    let start = index;
    while (/[A-Za-z]/.test(text.charAt(start - 1))) start--;
    const word = text.slice(start, Math.min(index + rest.length, start + MAX_WORD_LENGTH));
    if (!words.has(word)) words.set(word, start);
    if (words.size === MAX_WORDS) break;
  }
  return words;
}

/**
 * If `text` as a whole is from another code page, the offset of the word that shows it best.
 * Otherwise -1.
 */
export function findForeignText(text: string): number {
  let sum = 0;
  let worst = { weight: 0, offset: -1 };
  for (const [word, offset] of wordsBeyondASCII(text)) {
    const weight = weightOf(word);
    sum += weight;
    if (weight > worst.weight) worst = { weight, offset };
  }
  return sum > TOLERATED ? worst.offset : -1;
}

/** A character in UTF-8, as Windows-1252 shows it: `é` becomes `Ã©`. */
const UTF8 = /[Â-ß][^\0-\x7fÀ-ÿ]|[à-ï][^\0-\x7fÀ-ÿ]{2}|[ð-ô][^\0-\x7fÀ-ÿ]{3}/g;
/**
 * Western text that looks like UTF-8 by chance: a final letter before a sign (`É´`), a size (`Ø½`),
 * or `Úš`.
 */
const CHANCE =
  /^(?:[Ä-ô][…‘’“”–—™\xa0«®»]+|[Å-ÍÒ-ßè-í][…’”\xa0»´°¹²³†€]+|[×Ø][¼-¾£]|[ÁÉÍÓÚÝ][ŠšŽž])$/;

/** The offset in `text` of the first character that was written in UTF-8, or -1. */
export function findUTF8(text: string): number {
  for (const { 0: sequence, index } of text.matchAll(UTF8)) {
    // Western text has no capital after a small letter, as in `kalbÅ³`.
    const strayCapital = /^[a-z][Ä-ÖÙ-Þ]/.test(text.charAt(index - 1) + sequence);
    if (strayCapital || !CHANCE.test(sequence)) return index;
  }
  return -1;
}

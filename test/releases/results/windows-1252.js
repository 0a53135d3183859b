/** The characters of the bytes 0x80 to 0x9f. All other bytes are as in Latin-1. */
const HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** As a spreadsheet saves it: a character that the code page lacks becomes `?`. */
export function windows1252(text) {
  return Uint8Array.from(text, (char) => {
    if (HIGH.includes(char)) return 0x80 + HIGH.indexOf(char);
    return (char.codePointAt(0) > 0xff ? '?' : char).charCodeAt(0);
  });
}

/** Letters that every edition of XML 1.0 allows in a name. Common parsers follow the fourth. */
const NAME = /^(?![-.\d])[-.\wÀ-ÖØ-öø-ıĴ-ľŁ-ňŊ-žΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќぁ-ゔァ-ヺ一-龥가-힣]+$/;

/** Characters that XML 1.0 cannot hold even as a reference, including lone surrogates. */
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

const ENTITIES: { readonly [character: string]: string } = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Whether any parser, with or without namespaces, takes `text` as an element's name. */
export function isName(text: string): boolean {
  return NAME.test(text) && text !== 'xmlns';
}

/** The first character that XML cannot hold, as `U+0000`. */
export function forbiddenIn(text: string): string | undefined {
  const code = FORBIDDEN.exec(text)?.[0].charCodeAt(0);
  return code === undefined ? code : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

function reference(character: string): string {
  return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
}

/** A parser would turn a literal CR into LF. */
export function escapeText(text: string): string {
  return text.replace(/[&<>\r]/g, reference);
}

/** A parser would turn any literal white space into a space. */
export function escapeAttribute(text: string): string {
  return text.replace(/[&<>"\t\n\r]/g, reference);
}

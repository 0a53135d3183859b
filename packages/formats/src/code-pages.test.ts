import { expect, it } from 'vitest';
import { parseCSV } from './csv/index.js';
import { decode } from './decode.js';
import { parseJSON, parseJSONLines } from './json/index.js';
import { parsePairs } from './text/index.js';
import { parseYAML, parseYAMLDocuments } from './yaml/index.js';

const inQuotes = (before, hex, after = '') =>
  Buffer.concat([Buffer.from(`${before}"`), Buffer.from(hex, 'hex'), Buffer.from(`"${after}`)]);

const READERS = [
  (hex, options) => parseCSV(inQuotes('a\n', hex), options).first().a,
  (hex, options) => parseJSON(inQuotes('', hex), options),
  (hex, options) => parseJSONLines(inQuotes('', hex), options).first(),
  (hex, options) => parseYAML(inQuotes('', hex), options),
  (hex, options) => parseYAMLDocuments(inQuotes('', hex), options).first(),
  (hex, options) => parsePairs(inQuotes('a: ', hex), options).a,
];

it.each([
  ['Москва', 'windows-1251', 'cceef1eae2e0'],
  ['Анна', 'windows-1251', 'c0edede0'],
  ['Łódź', 'windows-1250', 'a3f3649f'],
  ['Wrocław', 'windows-1250', '57726f63b36177'],
  ['Dvořák', 'windows-1250', '44766ff8e16b'],
  ['Αθήνα', 'windows-1253', 'c1e8deede1'],
  ['東京', 'shift_jis', '938c8b9e'],
  ['テスト', 'shift_jis', '836583588367'],
  ['北京', 'gbk', 'b1b1bea9'],
  ['上海', 'gbk', 'c9cfbaa3'],
  ['中文', 'gbk', 'd6d0cec4'],
  ['서울', 'euc-kr', 'bcadbfef'],
  ['台北市', 'big5', 'a578a55fa5ab'],
])('every reader refuses %s in %s, until it is told', (text, encoding, hex) => {
  for (const read of READERS) {
    expect(() => read(hex)).toThrow('option encoding');
    expect(read(hex, { encoding })).toBe(text);
  }
});

const WINDOWS_1252 = new Map(
  [...decode(Uint8Array.from(Array(256).keys()), 'windows-1252')].map((char, byte) => [char, byte]),
);

const inWindows1252 = (text) => Buffer.from([...text].map((char) => WINDOWS_1252.get(char)));
const tableWith = (...names) =>
  ['id,name', ...Array(500).fill('1,Smith'), ...names.map((name) => `2,${name}`), '3,Li'].join(
    '\n',
  );

const WESTERN = [
  ...['Mean±SD', 'mean±sd', '£million', '£billion', '€€–€€€', '¥¥–¥¥¥', 'ƒ100', 'M8xØ12'],
  ...['¼×½×¾', 'm³h', 'kg·m²·s', 'µg/m³', 'a÷b', '1½in', '¡¡¡Ánimo', '§§ 4–5'],
  ...['Özçelik', 'Gökçe', 'Çözüm', 'Šimánek', 'Jalapeñokäse'],
  ...['Gruyèrekäse', 'Citroënhändler', 'Curaçaolikör', 'Crèmebrûléeförmchen', 'Fôrråvarer'],
  ...['Sørvágur', 'Høgnadóttir', 'Fuglafjørður', 'Þórðardóttir', 'Eyjafjallajökull', 'Jäääär'],
  ...['José,JOSÉ´S BAR', 'Groß´ Café', 'name¦city¦Müller'],
];

it.each(WESTERN)('every reader reads %s in Windows-1252, alone or among other words', (word) => {
  for (const text of [word, `the ${word} of Zoë`, `${word} ${WESTERN.join(' ')}`])
    for (const read of READERS) expect(read(inWindows1252(text).toString('hex'))).toBe(text);
});

it.each(['É´', 'É”', 'Ø½', '2×½', 'Å²', 'Úštek', 'payé\xa0€'])(
  'does not take %s for UTF-8 in a Windows-1252 file',
  (word) => {
    expect(decode(inWindows1252(`Zoë,${word}`))).toBe(`Zoë,${word}`);
  },
);

it.each(['¯', 'Bj¯rn', '¯north', 'caf¯é'])('reads a long table with a stray sign: %s', (word) => {
  const text = tableWith(word, word);
  expect(decode(inWindows1252(text))).toBe(text);
  expect(parseCSV(inWindows1252(text)).get(500).name).toBe(word);
});

it('lets Western words outweigh a word that would be refused alone', () => {
  expect(() => decode(inWindows1252(tableWith('Mághdì')))).toThrow('option encoding');
  const text = tableWith(
    'Mághdì',
    'Città',
    'Århus',
    'Logroño',
    'Muñíz',
    'Conceição',
    'Tromsø',
    'Fjärås',
  );
  expect(decode(inWindows1252(text))).toBe(text);
});

it.each([
  ['Czech', 'windows-1250', 'Èerný', 'Černý'],
  ['Czech that is nearly Faroese', 'windows-1250', 'Støední', 'Střední'],
  ['Polish', 'windows-1250', '£ukasz', 'Łukasz'],
  ['Polish with two odd words', 'windows-1250', '¯ywiec £owicz', 'Żywiec Łowicz'],
  ['Hungarian', 'windows-1250', 'Hódmezõkövesd', 'Hódmezőkövesd'],
  ['Croatian', 'windows-1250', 'Perišiæ', 'Perišić'],
  ['Romanian', 'windows-1250', 'Bãlþi', 'Bălţi'],
  ['Turkish', 'windows-1254', 'Çankýrý', 'Çankırı'],
  ['Russian', 'windows-1251', 'Ëåâ', 'Лев'],
  ['Greek with Icelandic letters', 'windows-1253', 'Óüöéá', 'Σόφια'],
  ['Greek', 'windows-1253', 'Íßêïò', 'Νίκος'],
])('refuses a little %s in a long table, and names its line', (_, encoding, misread, name) => {
  const bytes = inWindows1252(tableWith('Müller', 'José', 'Weiß', misread));
  expect(() => decode(bytes)).toThrow(/^Line 505 .*option encoding/);
  expect(decode(bytes, encoding)).toContain(name);
});

it('names the line with the strongest evidence', () => {
  expect(() => decode(inWindows1252('Bj¯rn\nMean±SD\nWroc³aw'))).toThrow(/^Line 3 /);
});

it.each(['Zoë', 'MALMÖ', 'Győr', 'kalbų', '5 μm', '€', '東'])(
  'refuses %s in UTF-8 among Windows-1252, and names both lines',
  (word) => {
    const bytes = Buffer.concat([inWindows1252('Århus\nGenève\n'), Buffer.from(word)]);
    expect(() => decode(bytes)).toThrow(/^Line 1 .*line 3 .*option encoding/);
  },
);

it.each([
  'Zoë Müller-García, Köln, Straße, äöüß, ÆØÅ, Ærøskøbing, Hämeenlinna, Töölö',
  'São João, coração, ¿Qué año?, ¡Sí!, «\xa0déjà\xa0», l’œuvre, créée, “CAFÉ”, „Fuß“, Þórður, Škoda',
  '£5m, £bn, €€€€, 20\xa0°C, ±½, 5 µm², m³/h, 1º, nº, 3×4, Acme™, © 2025 — a–b… § 4, col·lecció',
])('Western text still reads: %s', (text) => {
  expect(decode(Uint8Array.from(text, (char) => WINDOWS_1252.get(char)))).toBe(text);
});

it('refuses UTF-8 that is mixed with Windows-1252, whichever there is more of', () => {
  const bytes = Buffer.concat([Buffer.from('Zoë\n'), Buffer.from('Köln, Malmö, Gävle', 'latin1')]);
  expect(() => decode(bytes)).toThrow(/Line 2.*option encoding/);
});

it("never gives a control character for what the engine's decoder lacks", () => {
  let outcome = '';
  try {
    outcome = decode(Uint8Array.of(0x8c, 0x63), 'euc-kr');
  } catch (error) {
    outcome = error.name;
  }
  expect(['똠', 'FormatError']).toContain(outcome);
});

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
])('every reader refuses %s in %s, until it is told', (text, encoding, hex) => {
  for (const read of READERS) {
    expect(() => read(hex)).toThrow('option encoding');
    expect(read(hex, { encoding })).toBe(text);
  }
});

const WINDOWS_1252 = new Map(
  [...decode(Uint8Array.from(Array(256).keys()), 'windows-1252')].map((char, byte) => [char, byte]),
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

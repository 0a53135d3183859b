import { drawn, times } from '../inputs.js';
import { windows1252 } from '../windows-1252.js';

const ONCE_REFUSED = [
  'Mean±SD',
  '£million',
  '€€–€€€',
  'M8xØ12',
  'Özçelik',
  'Gökçe',
  'Gruyèrekäse',
  'Citroënhändler',
  'JOSÉ´S BAR',
];
const WESTERN = [
  ...ONCE_REFUSED,
  ...'Zoë Müller-García Köln Straße Größe Ærøskøbing Hämeenlinna Töölö Þórður Škoda'.split(' '),
  ...'São João coração ¿Qué año? ¡Sí! «déjà» l’œuvre créée “CAFÉ” „Fuß“ col·lecció'.split(' '),
  ...'£5m €9 20°C ±½ 5µm² m³/h 1º nº 3×4 Acme™ ©2025 a–b… §4 Oslo total price'.split(' '),
];

const western = [
  ...WESTERN.map((word) => [word]),
  ...ONCE_REFUSED.map((word) => ['Zoë', word, 'Köln']),
  ['José', 'JOSÉ´S BAR'],
  times(200, (row) => (row === 120 ? 'a¯b' : 'Oslo')),
  ...drawn(100, (r) => times(1 + r.below(12), () => r.pick(WESTERN))),
];

const foreign = [
  ['Москва', 'windows-1251', 'cceef1eae2e0'],
  ['Łódź', 'windows-1250', 'a3f3649f'],
  ['Dvořák', 'windows-1250', '44766ff8e16b'],
  ['Αθήνα', 'windows-1253', 'c1e8deede1'],
  ['東京', 'shift_jis', '938c8b9e'],
  ['北京', 'gbk', 'b1b1bea9'],
  ['서울', 'euc-kr', 'bcadbfef'],
].map(([word, encoding, hex]) => ({ word, encoding, hex }));

export default function ({ csv, json, yaml, text }, compare) {
  const lines = (words, line) => windows1252(words.map(line).join('\n'));
  compare('Windows-1252', western, {
    parseCSV: (words) => csv.parseCSV(lines(['word', ...words], (word) => `${word},note`)),
    parseJSON: (words) => json.parseJSON(windows1252(JSON.stringify(words))),
    parseYAML: (words) => yaml.parseYAML(lines(words, (word) => `- "${word}"`)),
    parsePairs: (words) => text.parsePairs(lines(words, (word, at) => `k${at}: ${word}`)),
  });
  compare('Windows-1252', ['name,bar\nJosé,JOSÉ´S BAR'], {
    'one row': (source) => csv.parseCSV(windows1252(source)),
  });

  const file = (hex) => Buffer.concat([Buffer.from('city\n'), Buffer.from(hex, 'hex')]);
  compare(
    'another code page',
    [...foreign, { word: 'Köln', encoding: 'latin1', hex: '4bf66c6e' }],
    {
      named: ({ hex, encoding }) => csv.parseCSV(file(hex), { encoding }),
      'not named': ({ hex }) => csv.parseCSV(file(hex)),
    },
  );
}

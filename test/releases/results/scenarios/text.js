import { drawn, NAMES, once, text } from '../inputs.js';

const forms = drawn(200, (r) => [
  [r.pick(['name', 'Name']), text(r)],
  ...r.some(1, () => ['page', r.pick(['2', '10', '', '1e3', 'two'])]),
  ...r.some(1, () => ['price', r.pick(['9.99', '9,99', '1,234.50', '', '0'])]),
  ...r.some(1, () => ['from', r.pick(['2025-04-13', '2025-04-13T10:30', '13.04.2025', ''])]),
  ...r.some(2, () => ['exact', r.pick(['on', 'true', '0'])]),
  ...r.some(1, () => ['sort', r.pick(['new', 'TOP', ''])]),
  ...r.some(1, () => [r.pick(['home.city', 'home[city]']), r.pick(NAMES)]),
  ...r.some(1, () => ['prefs[theme]', 'dark']),
  ...r.some(1, () => ['csrf_token', 'abc']),
  ...r.some(3, () => r.pick(NAMES)).map((tag, _, all) => [all[1] ? 'tags[]' : 'tags', tag]),
  ...r
    .some(2, (_, at) => [
      [`items[${at}].sku`, `A${at}`],
      [`items[${at}][qty]`, `${r.below(9)}`],
    ])
    .flat(),
  ...(r.chance(0.3)
    ? [
        ['range', '1'],
        ['range', '5'],
      ]
    : []),
]);

const pairs = drawn(80, (r) =>
  [
    `${r.pick(['name', 'Name'])}: ${r.pick([...NAMES, '"a, b"', '"say ""hi"""', 'https://a.org'])}`,
    `created at: ${r.pick(['2025-04-13 10:30', '13 Apr 2025', '4/13/2025'])}`,
    `size:${r.pick([' 12', '1,234.5', ' NA', ''])}`,
  ].join(r.pick([', ', '\n', '\r\n'])),
);

function formData(entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

export default function ({ varve: v, struct: { struct, t }, text: reader }, compare) {
  const Search = once(() =>
    struct('Search', {
      name: t.string,
      page: t.optional(t.integer, 1),
      price: t.nullable(t.optional(t.number)),
      from: t.optional(t.date),
      exact: t.boolean,
      sort: t.optional(t.oneOf('new', 'top'), 'new'),
      home: t.optional(struct('Home', { city: t.string })),
      prefs: t.optional(t.map(t.string)),
      tags: t.list(t.string),
      items: t.list(struct('Item', { sku: t.string, qty: t.integer })),
      range: t.optional(t.tuple(t.number, t.number)),
    }),
  );
  const parse = (form) => reader.parseForm(form, { struct: Search() });
  compare('forms', forms, {
    URLSearchParams: (entries) => parse(new URLSearchParams(entries)),
    'a query string': (entries) => parse(`?${new URLSearchParams(entries)}`),
    FormData: (entries) => parse(formData(entries)),
    unflattenPaths: (entries) => v.unflattenPaths(new URLSearchParams(entries)),
  });

  const File = struct('File', { name: t.string, createdAt: t.date, size: t.optional(t.number) });
  compare('parsePairs', pairs, {
    'as text': (source) => reader.parsePairs(source),
    'with a struct': (source) => reader.parsePairs(Buffer.from(source), { struct: File }),
  });
}

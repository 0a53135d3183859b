/**
 * The wrong results of a release that have been corrected. Nothing else may differ from a release.
 *
 * An entry covers a difference in one of its `releases`, in a scenario whose title fits `scenario`, if
 * `matches({ input, was, now })`. An outcome is `{ result }` in the words of `results/describe.js`, or
 * `{ refusal, message }`. Say what is right now too, so that an entry hides no later fault. An entry that
 * covers nothing fails the check.
 */

const rowsIn = ({ result }) => result?.match(/Row\{/g)?.length ?? 0;
const asksFor = (option, { refusal, message }) =>
  refusal === 'FormatError' && message.includes(option);

const hasUndefinedEntry = (value) =>
  Object(value) === value &&
  Object.values(value).some((child) => child === undefined || hasUndefinedEntry(child));
const withoutReplace = ({ result }) => result?.replaceAll('op: "replace"', 'op: "add"');

const keptIds = ({ result }) => /result: \w*\[(.*?)\]/.exec(result)[1].split(', ');

export const CORRECTED = [
  {
    releases: ['aba058d', 'df5ad27'],
    reason: 'Structs that lack a field were dropped as duplicates of each other.',
    scenario: /^queries on rows: (uniqBy|uniqLastBy)$/,
    matches({ input, was, now }) {
      const expected = input.rows
        .filter(({ id, key }) => key === undefined || keptIds(was).includes(`${id}`))
        .map(({ id }) => id);
      return input.rowKind === 'struct' && `${keptIds(now)}` === `${expected}`;
    },
  },
  {
    releases: ['aba058d'],
    reason: 'An entry that was undefined is added. Its JSON has none, so a replace failed there.',
    scenario: /^patches of .*: (diff|toJSONPatch)$/,
    matches: ({ input, was, now }) =>
      hasUndefinedEntry(input.a) && withoutReplace(was) === withoutReplace(now),
  },
  {
    releases: ['aba058d'],
    reason: 'Text in another code page was garbled as Windows-1252.',
    scenario: /^another code page: not named$/,
    matches: ({ input, was, now }) => !was.result?.includes(input.word) && asksFor('encoding', now),
  },
  {
    releases: ['aba058d'],
    reason: 'The first row of a file with no header was lost as its header.',
    scenario: /^parseCSV: known files$/,
    matches: ({ input, now }) =>
      input === '2025-04-01,Tea,2\n2025-04-02,Pay,3' && asksFor('columns', now),
  },
  {
    releases: ['aba058d'],
    reason: 'A header with one unnamed column was skipped as a title, which lost the first row.',
    scenario: /^parseCSV: known files$/,
    matches: ({ input, now }) => input === 'Full name,\nAda,vip\nBob,\nCy,' && rowsIn(now) === 3,
  },
  {
    releases: ['aba058d'],
    reason: 'The point in a column of latitudes made a count of 1.000 into 1.',
    scenario: /^parseCSV: known files, with a struct$/,
    matches: ({ input, now }) =>
      input.text === 'lat;people\n52.5163;1.000' && asksFor('decimal', now),
  },
  {
    releases: ['df5ad27'],
    reason: 'An amount of 1,200.00 without quotes was read as 1.',
    scenario: /^parseCSV: known files, with a struct$/,
    matches: ({ input, now }) =>
      input.text === 'item,amount,\nRent,1,200.00\nTea,3.50,' && now.refusal === 'FormatError',
  },
  {
    releases: ['df5ad27'],
    reason: 'A title over two unnamed columns became the header.',
    scenario: /^parseCSV: known files$/,
    matches: ({ input, now }) => input.startsWith('Guest list,,\n') && rowsIn(now) === 3,
  },
  {
    releases: ['df5ad27'],
    reason: 'A header with no rows, under a padded title, was read as data.',
    scenario: /^parseCSV: known files$/,
    matches: ({ input, now }) =>
      input === 'Bank export;;\ndate;text;amount' &&
      (now.result === 'List[]' || asksFor('headerLine', now)),
  },
  {
    releases: ['df5ad27'],
    reason: 'A header under a row of group names was read as data.',
    scenario: /^parseCSV: known files$/,
    matches: ({ input, now }) =>
      input.startsWith(',Men,,Women,\n') && (rowsIn(now) === 2 || asksFor('headerLine', now)),
  },
  {
    releases: ['df5ad27'],
    reason: "In a recipe, a Record's deleted field read as undefined instead of its default.",
    scenario: /^produce: several steps$/,
    matches: ({ input, was, now }) =>
      input.steps.includes('delete a field') &&
      was.result?.replace('visits: NaN', 'visits: 1') === now.result,
  },
];

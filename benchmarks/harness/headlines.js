/** The groups that the README shows, and that also run in the browsers. */
export const HEADLINES = [
  'Map get',
  'Map update',
  'Map insert',
  'Map build',
  'Map iterate',
  'List get',
  'List push',
  'List insert',
  'Persistent getIn',
  'Persistent setIn',
  'Plain getter',
  'Plain getIn by text',
  'Plain equals',
  'uniqBy',
  'uniq of objects',
  'sortBy',
  'Struct parse',
  'State container',
  'produce on plain data',
  'produce on a store',
];

export const HEADLINE_FILTER = `^(${HEADLINES.join('|')}):`;

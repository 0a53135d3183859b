/** The groups that head the performance page, and that also run in the browsers. */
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

/** The headlines that the README shows, each with its words there. They cover the three uses, wins and losses. */
export const README_ROWS = {
  'produce on plain data': 'State: `produce` on small plain data',
  'produce on a store': 'State: `produce` on one of 10,000 entities, in a Map against an object',
  'Map update': 'State: `set` on a Map',
  'Plain getIn by text': 'Payloads: `getIn` by a text path',
  'Struct parse': "Payloads: a struct's `parse`",
  'Plain equals': 'Duplicates: `equals` on plain data',
  uniqBy: 'Duplicates: `uniqBy`',
  'uniq of objects': 'Duplicates: `uniq` of objects',
};

export const HEADLINE_FILTER = `^(${HEADLINES.join('|')}):`;

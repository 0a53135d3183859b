/**
 * Probes that one release compiled and another did not, where no type can satisfy the programs of
 * both. The check fails if a release compiles one and today's package does too.
 */
export const TYPE_CONFLICTS = [
  {
    reason: "df5ad27's result is kept. It has `removeUnreadable`, which the older type lacks.",
    probes: [
      '{ let v = persistStorage<Point>(localStorage); v = storage; }',
      '{ let v = persistTransform(); v = transform; }',
    ],
  },
  {
    reason: "df5ad27's `t.convert` is kept. Its third parameter is a function, not a message.",
    probes: ['{ let v = t.convert; v = t.check; }'],
  },
  {
    reason: "With unknown `props`, data has the very type of a React element. It stays df5ad27's.",
    probes: ["fromJS(anything as Keyed<unknown>).get('type');"],
  },
  {
    reason:
      'With known `props` and text for a `type`, an element has the very type of data. To take such data for an element was a wrong result of df5ad27.',
    probes: ["fromJS(anything as import('react').ReactElement<Point, 'svg'>).props;"],
  },
];

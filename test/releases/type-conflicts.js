/**
 * Probes that one release compiled and a later one did not, where no type can satisfy the programs of
 * both. The later release's type is kept. The check fails if one of these compiles today.
 */
export const TYPE_CONFLICTS = [
  {
    reason:
      'Since df5ad27 the result has `removeUnreadable`, which a value of the older type lacks. Annotate the variable with the older type.',
    probes: [
      '{ let v = persistStorage<Point>(localStorage); v = storage; }',
      '{ let v = persistTransform(); v = transform; }',
    ],
  },
];

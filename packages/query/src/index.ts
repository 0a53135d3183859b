export { keyedContainerOf } from './arguments/keyed.js';
export type { Known, Selected, Selector } from './arguments/selector.js';
export { blankPaths } from './blanks/blank-paths.js';
export { completeness } from './blanks/completeness.js';
export { isBlank } from './blanks/is-blank.js';
export { derived } from './caches/derived.js';
export { memoize } from './caches/memoize.js';
export { duplicates } from './duplicates/duplicates.js';
export { difference, intersection, union } from './duplicates/set-operations.js';
export { uniq } from './duplicates/uniq.js';
export { uniqBy, uniqLastBy } from './duplicates/uniq-by.js';
export { flattenPaths } from './flat-paths/flatten-paths.js';
export { unflattenPaths } from './flat-paths/unflatten-paths.js';
export { countBy, groupBy } from './groups/group-by.js';
export { indexBy } from './groups/index-by.js';
export { partition } from './groups/partition.js';
export { chunk } from './lists/chunk.js';
export { mergeListsBy } from './lists/merge-lists-by.js';
export { pluck } from './lists/pluck.js';
export { wrap } from './lists/wrap.js';
export { assignTo } from './objects/assign-to.js';
export { freeze } from './objects/freeze.js';
export { omit, pick } from './objects/pick.js';
export { valuesAt } from './objects/values-at.js';
export { maxBy, minBy } from './sorting/extremes.js';
export {
  type Collated,
  collated,
  type Descending,
  desc,
  type KnownOrder,
  type Order,
  type Ordering,
  orderingOf,
} from './sorting/order.js';
export { sortBy } from './sorting/sort-by.js';
export { ExactSum } from './sums/exact-sum.js';
export { addendOf, sumBy } from './sums/sum-by.js';

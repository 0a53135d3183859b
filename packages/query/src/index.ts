export { assignTo } from './assign-to.js';
export { blankPaths } from './blank-paths.js';
export { chunk } from './chunk.js';
export { completeness } from './completeness.js';
export { derived } from './derived.js';
export { duplicates } from './duplicates.js';
export { ExactSum } from './exact-sum.js';
export { maxBy, minBy } from './extremes.js';
export { flattenPaths } from './flatten-paths.js';
export { freeze } from './freeze.js';
export { countBy, groupBy } from './group-by.js';
export { indexBy } from './index-by.js';
export { isBlank } from './is-blank.js';
export { keyedContainerOf } from './keyed.js';
export { memoize } from './memoize.js';
export { mergeListsBy } from './merge-lists-by.js';
export {
  type Collated,
  collated,
  type Descending,
  desc,
  type KnownOrder,
  type Order,
  type Ordering,
  orderingOf,
} from './order.js';
export { partition } from './partition.js';
export { omit, pick } from './pick.js';
export { pluck } from './pluck.js';
export type { Known, Selected, Selector } from './selector.js';
export { difference, intersection, union } from './set-operations.js';
export { sortBy } from './sort-by.js';
export { addendOf, sumBy } from './sum-by.js';
export { unflattenPaths } from './unflatten-paths.js';
export { uniq } from './uniq.js';
export { uniqBy, uniqLastBy } from './uniq-by.js';
export { valuesAt } from './values-at.js';
export { wrap } from './wrap.js';

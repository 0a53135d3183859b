/**
 * A suite has a `title`, a text `about` it, its `contenders` (name to adapter loader), its `cases`, and may `warm` an
 * adapter. With `sumsUp`, the page shows a group's mean; with `isBrief`, all its cases share one launch.
 * A case has a `group`, a `name`, perhaps its `peers`, and `prepare(adapter, contender)`, which gives nothing if the
 * contender lacks the operation, and otherwise:
 *
 * - `run(input)`, the timed work, made of `operations` operations;
 * - `fresh()`, optional: an untimed input for each sample, so that no sample feeds the next;
 * - `digest(result)`, optional: plain data on which all contenders must agree;
 * - `memory`, optional: measure the bytes that the result keeps alive, instead of the time.
 */
import * as drafts from '../suites/drafts.js';
import * as growth from '../suites/growth.js';
import * as joins from '../suites/joins.js';
import * as list from '../suites/list.js';
import * as map from '../suites/map.js';
import * as mapHard from '../suites/map-hard.js';
import * as others from '../suites/others.js';
import * as persistent from '../suites/persistent-payloads.js';
import * as plain from '../suites/plain-payloads.js';
import * as queries from '../suites/queries.js';
import * as records from '../suites/records.js';
import * as sorted from '../suites/sorted.js';
import * as store from '../suites/store.js';
import * as sweep from '../suites/sweep.js';
import * as versions from '../suites/versions.js';

export const SUITES = {
  map,
  mapHard,
  versions,
  list,
  persistent,
  plain,
  queries,
  records,
  store,
  drafts,
  sorted,
  joins,
  others,
  sweep,
  growth,
};

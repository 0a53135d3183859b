/**
 * A suite has a `title`, its `contenders` (name to adapter loader), its `cases`, and may `warm` an
 * adapter. A case has a `group`, a `name`, and `prepare(adapter)`, which gives nothing if the
 * contender lacks the operation, and otherwise:
 *
 * - `run(input)`, the timed work, made of `operations` operations;
 * - `fresh()`, optional: an untimed input for each sample, so that no sample feeds the next;
 * - `digest(result)`, optional: plain data on which all contenders must agree;
 * - `memory`, optional: measure the bytes that the result keeps alive, instead of the time.
 */
import * as map from '../suites/map.js';
import * as payloads from '../suites/payloads.js';

export const SUITES = { map, payloads };

export function selectCases(suite, filter) {
  const pattern = new RegExp(filter, 'i');
  return suite.cases.filter(({ group, name }) => pattern.test(`${group}: ${name}`));
}

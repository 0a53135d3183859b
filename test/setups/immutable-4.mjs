import assert from 'node:assert/strict';
import Immutable from 'immutable';
import { applyPatch, diff, equals, fromJS, getIn, mergeDeep, setIn } from 'varve';
import { fromImmutable, toImmutable } from 'varve/immutable';

const Point = Immutable.Record({ x: 0 }, 'Point');
const theirs = Immutable.OrderedMap({
  ids: Immutable.List([1]),
  at: Point({ x: 1 }),
  tags: Immutable.OrderedSet(['a']),
});

assert.ok(equals(fromImmutable(theirs).delete('at'), fromJS({ ids: [1], tags: new Set(['a']) })));
assert.ok(Immutable.is(toImmutable(fromImmutable(theirs)), theirs));
assert.equal(getIn(theirs, 'ids[-1]'), 1);
const moved = setIn(theirs, 'at.x', 2);
assert.ok(Immutable.is(mergeDeep(theirs, { at: { x: 2 } }), moved));
assert.ok(Immutable.is(applyPatch(theirs, diff(theirs, moved)), moved));

import assert from 'node:assert/strict';
import Immutable from 'immutable';
import { equals, getIn, List } from 'varve';
import { fromImmutable, toImmutable } from 'varve/immutable';
import { parseYAML } from 'varve/yaml';

assert.equal(getIn(Immutable.fromJS({ a: { b: 1 } }), 'a.b'), 1);
assert.ok(equals(Immutable.Map({ a: 1 }), Immutable.Map({ a: 1 })));
assert.throws(() => fromImmutable(Immutable.Map()), /Immutable.js 4 or later/);
assert.throws(() => toImmutable(List()), /Immutable.js 4 or later/);
assert.throws(() => parseYAML('a: 1'), /yaml 2 or later/);

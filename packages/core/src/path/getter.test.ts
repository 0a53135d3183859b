import fc from 'fast-check';
import Immutable from 'immutable';
import { proxyMap } from 'valtio/vanilla/utils';
import { expect, test } from 'vitest';
import { computed, reactive } from 'vue';
import { anyValue, jsonWithPath, pathKey } from '../../test/arbitraries.js';
import { COMPILE_AFTER } from '../base/code-generation.js';
import { each, fromJS, getIn, getter, Map, PathError, Record } from '../index.js';

/** A getter that has been called often enough to have its code. */
function hot(path) {
  const get = getter(path);
  for (let call = 0; call <= COMPILE_AFTER; call++) get(null);
  return get;
}

function expectAsGetIn(roots, path) {
  for (const get of [getter(path), hot(path)]) {
    for (const root of roots) expect(get(root, 'none')).toBe(getIn(root, path, 'none'));
  }
}

test('it answers as getIn does, before and after it is compiled', () => {
  fc.assert(
    fc.property(jsonWithPath, ([data, path]) => expectAsGetIn([data, fromJS(data)], path)),
    { numRuns: 1000 },
  );
  fc.assert(fc.property(fc.array(anyValue), fc.array(pathKey, { maxLength: 2 }), expectAsGetIn), {
    numRuns: 300,
  });
});

test.each(['a', 'data', 'size', '7', 'toString', '__proto__', '"];throw 1;//\u2028'])(
  'the key %j is data in every kind of root',
  (key) => {
    const roots = [
      ...[{ [key]: 1 }, { [key]: undefined }, {}, Object.create({ [key]: 1 }), 'text', [1]],
      ...[Map({ [key]: undefined }), Map([[7, 1]]), Record({ [key]: 1 })(), Map()],
      ...[proxyMap([[key, 2]]), proxyMap(), Immutable.Map({ [key]: 3 }), new Headers()],
    ];
    expectAsGetIn(roots, [key]);
  },
);

test('a place that was right for one Map is checked in the next', () => {
  const large = Map(Array.from({ length: 100 }, (_, n) => [`k${n}`, n]));
  const moved = large.delete('k50').set('k50', 'last');
  expectAsGetIn([large, large.delete('k50'), moved, large, Map({ k50: 0 }), moved], 'k50');
});

test("it runs a class's getter once, and sees a key that is added to Object.prototype", () => {
  let reads = 0;
  const get = hot('count');
  class Counter {
    get count() {
      return ++reads;
    }
  }
  expect(get(new Counter())).toBe(1);
  Object.prototype.count = 'polluted';
  try {
    expect([get({}, 'none'), get({ count: 1 })]).toEqual(['none', 1]);
  } finally {
    delete Object.prototype.count;
  }
});

test('a miss is tracked by a reactive store', () => {
  const [state, get] = [reactive({ u: {} }), hot('u.name')];
  const name = computed(() => get(state, 'none'));
  expect(name.value).toBe('none');
  state.u.name = 'Ada';
  expect(name.value).toBe('Ada');
});

test('a bad path is refused at once, and a good one is copied', () => {
  expect(() => getter('a..b')).toThrow(PathError);
  expect(() => getter(['a', each])).toThrow(TypeError);
  const keys = ['a'];
  const get = getter(keys);
  keys[0] = 'b';
  expect(get({ a: 1, b: 2 })).toBe(1);
});

/** An app may bundle varve twice. Here one copy is the source, and the other the built package. */
import * as built from 'varve';
import * as builtJSON from 'varve/json';
import * as builtStruct from 'varve/struct';
import { describe, expect, test } from 'vitest';
import * as source from '../packages/varve/src/index.js';
import * as sourceJSON from '../packages/varve/src/json.js';
import * as sourceStruct from '../packages/varve/src/struct.js';

const copies = [
  { ...source, ...sourceJSON, ...sourceStruct },
  { ...built, ...builtJSON, ...builtStruct },
];

const sample = ({ fromJS, Map }, last = 99) =>
  fromJS({
    rows: Array.from({ length: 100 }, (_, n) => ({ id: n === 99 ? last : n })),
    tags: new Set(['a', 'b']),
    byPoint: Map([[fromJS([1, 2]), 'here']]),
  });

test('they are two', () => {
  expect(Object.getPrototypeOf(source.Map())).not.toBe(Object.getPrototypeOf(built.Map()));
});

describe.each([copies, copies.toReversed()])('way round %#', (ours, theirs) => {
  const foreign = sample(theirs);

  test("each knows the other's values", () => {
    expect([ours.Map.isMap(foreign), foreign.get('rows') instanceof ours.List]).toEqual([
      true,
      true,
    ]);
    expect(ours.Record.isRecord(theirs.Record({})())).toBe(true);
    expect(ours.toJS(foreign.get('tags'))).toEqual(['a', 'b']);
  });

  test('equals, hash and uniq agree', () => {
    expect([ours.equals(sample(ours), foreign), ours.equals(sample(ours, -1), foreign)]).toEqual([
      true,
      false,
    ]);
    expect(ours.hash(foreign)).toBe(theirs.hash(sample(ours)));
    expect(ours.uniq([sample(ours), foreign, sample(theirs, -1)])).toHaveLength(2);
    expect(
      sample(ours)
        .get('byPoint')
        .get(theirs.List([1, 2])),
    ).toBe('here');
    expect([...ours.Set([1, 2, 3]).intersect(theirs.Set([3, 2]))]).toEqual([2, 3]);
  });

  test('paths, merges and patches work', () => {
    expect(ours.getIn(foreign, theirs.path('rows[-1].id'))).toBe(99);
    expect(ours.getIn(foreign, 'rows[100].id', 'none')).toBe('none');
    expect(ours.selectIn(foreign, ['rows', theirs.each, 'id'])).toHaveLength(100);
    expect(ours.setIn(foreign, 'rows[99].id', -1).equals(sample(theirs, -1))).toBe(true);
    expect(ours.mergeDeep(foreign, sample(ours))).toBe(foreign);
    expect(ours.diff(foreign, sample(ours, -1))).toEqual([
      { op: 'replace', path: ['rows', 99, 'id'], value: -1 },
    ]);
  });

  test('structs nest, stay checked, and are stored', () => {
    const Inner = theirs.struct('Inner', { ids: theirs.t.list(theirs.t.integer) });
    const Outer = ours.struct('Outer', {
      inner: Inner,
      note: theirs.t.optional(ours.t.string, ''),
    });
    const outer = Outer.parse({ inner: { ids: [1] } });
    expect(Outer.safeParse({ inner: { ids: ['x'] } }).error.path).toEqual(['inner', 'ids', 0]);
    expect(() => ours.setIn(outer, 'inner.ids[0]', 'x')).toThrow(/at inner\.ids\[0\]/);
    const stored = theirs.serialize([outer, foreign]);
    expect(ours.equals(ours.deserialize(stored, { types: [Inner, Outer] }), [outer, foreign])).toBe(
      true,
    );
  });
});

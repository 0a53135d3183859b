import { type List, Set } from '#core';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { type CollectionSpec, collectionField } from './collection-field.js';

const SET: CollectionSpec<Set<unknown>> = {
  kind: 'set',
  from: 'list',
  create: ([, members]) => Set(members),
  update(set, [given, checked]) {
    if (given.every((member, index) => Object.is(member, checked[index]))) return set;
    return set.subtract(given).union(checked);
  },
};

/** A Set of `member`s. It also accepts an array, a List or a native Set. */
export function set<F extends AnyField>(
  member: F,
): StandardField<{
  output: Set<OutputOf<F>>;
  input: Set<InputOf<F>> | ReadonlySet<InputOf<F>> | List<InputOf<F>> | readonly InputOf<F>[];
  optional: false;
  raw: RawOf<F>[];
  empty: [];
}> {
  return collectionField(SET, member);
}

import { type List, Set } from '#core';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { collectionField, type Sort } from './collection-field.js';

const SET: Sort<Set<unknown>> = {
  kind: 'set',
  from: 'list',
  make: ([, members]) => Set(members),
  mend(set, [given, checked]) {
    if (given.every((member, index) => Object.is(member, checked[index]))) return set;
    return set.subtract(given).union(checked);
  },
};

/** A Set of `member`s. It is made from an array, a List or a native Set too. */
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

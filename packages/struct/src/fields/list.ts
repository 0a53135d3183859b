import { List } from '#core';
import { compileList } from '../generated/compile-list.js';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { collectionField, type Sort, setAll } from './collection-field.js';

const LIST: Sort<List<unknown>> = {
  kind: 'list',
  compile: compileList,
  make: ([, items]) => List(items),
  mend: setAll,
};

/** A List of `item`s. It is made from an array too. */
export function list<F extends AnyField>(
  item: F,
): StandardField<{
  output: List<OutputOf<F>>;
  input: List<InputOf<F>> | readonly InputOf<F>[];
  optional: false;
  raw: RawOf<F>[];
  empty: [];
}> {
  return collectionField(LIST, item);
}

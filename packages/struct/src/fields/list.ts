import { List } from '#core';
import { compileList } from '../generated/compile-list.js';
import type { AnyField, InputOf, OutputOf, RawOf, StandardField } from '../types.js';
import { type CollectionSpec, collectionField, setAll } from './collection-field.js';

const LIST: CollectionSpec<List<unknown>> = {
  kind: 'list',
  compile: compileList,
  create: ([, items]) => List(items),
  update: setAll,
};

/** A List of `item`s. It also accepts an array. */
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

/** All that the other layers may use. What is public is decided in `packages/varve`. */

export { lowerBound } from './base/binary-search.js';
export { BoundedCache } from './base/bounded-cache.js';
export {
  classNameOf,
  hasImmutableBrand,
  hasOwn,
  hasOwnTracked,
  immutableBrandOf,
  inRange,
  isEnumerable,
  isIterable,
  isObject,
  isPlain,
  isPropertyKey,
  isReactObject,
  isUntagged,
  type Properties,
  tagOf,
} from './base/classify.js';
export { disableCodeGeneration, generate, quote, Warmup } from './base/code-generation.js';
export {
  at,
  checkFunction,
  describe,
  formatPath,
  formatStep,
  wrongType,
} from './base/describe.js';
export { LimitError, PathError, VarveError } from './base/errors.js';
export type { AnyFunction, ImmutableJs } from './base/foreign-types.js';
export { checkLength, MAX_DEPTH, MAX_NODES, tooDeep, tooMany } from './base/limits.js';
export type { ValueType } from './base/registry.js';
export { registeredTypeOf } from './base/registry.js';
export { type Issue, relocated, unknownField, ValidationError } from './base/validation-error.js';
export { Walk } from './base/walk.js';
export { boundary, spliceRange } from './collections/boundary.js';
export type { Callback, Comparator } from './collections/collection.js';
export type { FromJS, ToJS } from './collections/conversion-types.js';
export { isKind } from './collections/factory.js';
export { ownFamily } from './collections/family.js';
export { fromJS } from './collections/from-js.js';
export { KeyedCollection, keyMapper, mappedEntries } from './collections/keyed-collection.js';
export { List, listOfPacked } from './collections/list.js';
export { Map, mapOfIndex } from './collections/map.js';
export type { MapOf } from './collections/map-of.js';
export { Set } from './collections/set.js';
export { SetCollection } from './collections/set-collection.js';
export { toJS } from './collections/to-js.js';
export { mutationRunner } from './collections/with-mutations.js';
export { builtInContainerOf } from './containers/built-in.js';
export { containerAt, containerOf, isKeyed, sourceContainerOf } from './containers/container-of.js';
export { convert } from './containers/convert.js';
export { keyClash, toProperties } from './containers/distinct-keys.js';
export {
  currentOf,
  DRAFT,
  type DraftHandle,
  isDraft,
  isEndedDraft,
  isPlainArray,
  recipes,
} from './containers/drafts.js';
export {
  type Entries,
  entriesOf,
  indexesUpTo,
  sameItems,
  shownEntries,
} from './containers/entries.js';
export { entriesFrom, itemsFrom, itemsOrItem } from './containers/inputs.js';
export {
  checkNodes,
  type Extent,
  measure,
  type NodeLimit,
  nodeLimit,
} from './containers/measure.js';
export {
  isNamed,
  isOwnList,
  isOwnMap,
  isSorted,
  isStructContainer,
  isTransientField,
  keyOrderOf,
  typeNameOf,
} from './containers/narrow.js';
export { nativeMapContainer } from './containers/native.js';
export { instanceContainer, putAll, putProperty } from './containers/plain.js';
export {
  type BaseContainer,
  CONTAINER,
  type Container,
  type Holds,
  isMissing,
  type Kind,
  type ListContainer,
  MISSING,
  type NamedContainer,
  type OwnListContainer,
  type OwnMapContainer,
  ownContainer,
  type Shaped,
  type SortedContainer,
  type StructContainer,
  type Visitor,
} from './containers/protocol.js';
export { leafData, TEMPORAL_NAME, valueTypeOf } from './containers/value-types.js';
export { withoutDrafts } from './containers/without-drafts.js';
export { hashOrOutline } from './equality/candidates.js';
export { compare, hasRank } from './equality/compare.js';
export { ValueIndex, ValueSet } from './equality/dedup.js';
export { equals } from './equality/equals.js';
export { hash } from './equality/hash.js';
export { leafContents, sameValueZero } from './equality/leaves.js';
export { sortedOrder } from './equality/sorted-order.js';
export {
  type LeafTypeOptions,
  type ValueClass,
  type ValueTypeOptions,
  valueType,
} from './equality/value-type.js';
export { merge, mergeWith } from './merge/merge.js';
export { mergeDeep, mergeDeepWith } from './merge/merge-deep.js';
export { mergeDeepIn, mergeIn } from './merge/merge-in.js';
export { accumulate, concatLists, unionLists } from './merge/resolvers.js';
export type { Merged, MergedDeep } from './merge/types.js';
export { packedCopy } from './nodes/arrays.js';
export { bareList } from './nodes/bare-list.js';
export { appendIn } from './path/append-in.js';
export { childOf, indexIn, twinOf } from './path/child.js';
export { type DeleteOptions, deleteIn } from './path/delete-in.js';
export { each } from './path/each.js';
export { fetchIn } from './path/fetch-in.js';
export { dig, follow, getIn, hasIn } from './path/get-in.js';
export { getter } from './path/getter.js';
export { keysOf } from './path/keys.js';
export { parsePath } from './path/parse.js';
export { type Path, parsePointer, path, pointer } from './path/path.js';
export { quickReaderOf, readAll } from './path/quick-reader.js';
export { safe } from './path/safe.js';
export type { Safe } from './path/safe-types.js';
export { selectIn } from './path/select-in.js';
export { keyReaderOf, type Reader, type Selector } from './path/selector.js';
export { setIn } from './path/set-in.js';
export type { KeyOf } from './path/step-types.js';
export type { GetIn, KeysOf, PathLike } from './path/types.js';
export { updateIn } from './path/update-in.js';
export { es5SubclassOf } from './records/es5-subclass.js';
export { Layout, MAX_COMPILED_FIELDS } from './records/layout.js';
export { Record, type RecordType } from './records/record.js';
export { RecordBase, recordPrototype } from './records/record-base.js';
export { recordContainer } from './records/record-container.js';
export type { RecordInput, RecordMethods, RecordOf } from './records/record-types.js';

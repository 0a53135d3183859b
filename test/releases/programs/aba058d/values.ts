import {
  accumulate,
  appendIn,
  applyPatch,
  type Change,
  compare,
  concatLists,
  type DeleteOptions,
  deleteIn,
  diff,
  dig,
  disableCodeGeneration,
  each,
  equals,
  type FromJS,
  fetchIn,
  fromJS,
  type GetIn,
  getIn,
  hash,
  hasIn,
  type JSONPatchOperation,
  LimitError,
  List,
  Map,
  type MapOf,
  type Merged,
  type MergedDeep,
  merge,
  mergeDeep,
  mergeDeepIn,
  mergeDeepWith,
  mergeIn,
  mergeWith,
  type Operation,
  PatchError,
  type Path,
  PathError,
  type PathLike,
  PersistentList,
  PersistentMap,
  PersistentSet,
  path,
  pointer,
  Record,
  type RecordInput,
  type RecordMethods,
  type RecordOf,
  type RecordType,
  reconcile,
  type Safe,
  Set,
  safe,
  selectIn,
  setIn,
  type ToJS,
  toJS,
  toJSONPatch,
  unionLists,
  updateIn,
  VarveError,
} from 'varve';

disableCodeGeneration();

export function collections(list = List([1]), map = Map<string, number>(), set = Set(['a'])) {
  list = [2, 3].reduce((all, n) => all.push(n), list).sort(compare);
  list = PersistentList(list.filter((n) => n > hash(n)));
  map = PersistentMap(map.update('a', (n = 0) => n + 1).sortBy((n) => -n));
  set = PersistentSet(set.union(['b']).sort());
  return equals(list, map) || set.has('a');
}

type Size = { width: number; height: number };
export function records(Size: RecordType<Size> = Record({ width: 0, height: 0 })) {
  const input: RecordInput<Size> = { width: 1, height: 2 };
  let size: RecordOf<Size> = Size(input);
  size = size.set('width', 2).update('height', (n) => n + 1);
  let map: MapOf<Size> = Map(input);
  map = map.set('width', size.getIn('width')).merge({ height: 3 });
  return [size satisfies RecordMethods<Size>, map];
}

const initial = { user: { name: 'Ada', tags: ['a'] }, items: [{ price: 1 }] };
type State = typeof initial;

export function paths(state = initial, where: PathLike = 'user', options: DeleteOptions = {}) {
  let name: GetIn<State, 'user.name'> = getIn(state, 'user.name');
  name = fetchIn(state, ['user', 'name']) + dig(state, 'user', 'name');
  state = setIn(state, path('user.name'), name);
  state = updateIn(state, ['items', each, 'price'], (price) => price * 2);
  state = appendIn(state, 'user.tags', 'b');
  state = deleteIn(state, 'items[0]', options);
  const known: Path[] = [path('user'), pointer('/items/0')];
  const prices: number[] = selectIn(state, ['items', each, 'price']);
  const chain: Safe<State> = safe(state);
  return [hasIn(state, where), known, prices, chain.user.name().length];
}

export function merges(state = initial, resolve = concatLists) {
  resolve = unionLists;
  resolve = accumulate;
  state = mergeIn(state, 'user', { name: 'Bob' });
  state = mergeDeepIn(state, 'user', { tags: [] });
  state = mergeDeepWith(resolve, state, { user: { tags: ['c'] } });
  const sum: { n: number } = mergeWith((a, b) => a + b, { n: 1 }, { n: 2 });
  const wider: Merged<State, [{ n: number }]> = merge(state, sum);
  const deeper: MergedDeep<State, [{ n: number }]> = mergeDeep(state, sum);
  return wider.n + deeper.n;
}

export function patches(state = initial, history: Operation[][] = []) {
  const changes: Change[] = diff(initial, state);
  const wire: JSONPatchOperation[][] = [changes].map(toJSONPatch);
  state = [...history, ...wire].reduce((next, patch) => applyPatch(next, patch), state);
  return reconcile(initial, state).user.name;
}

export function conversions(state: FromJS<State> = fromJS(initial)): ToJS<typeof state> {
  state = state.setIn('user.name', 'Bob');
  return toJS(state);
}

// Data that has the keys of a React element.
interface Sprite<Type> {
  type: Type;
  props: { x: number; y: number };
  key: string | null;
}
export function sprites(sprite: Sprite<string>, shape: Sprite<'dot' | 'box'>) {
  const x: number = fromJS(sprite).get('props').get('x');
  const y: number = fromJS(shape).get('props').get('y');
  const moved: Sprite<string> = mergeDeep(sprite, { props: { x } });
  return [moved, mergeDeep({ sprite }, { sprite: { props: { y } } }).sprite.props.x];
}

export function placeOf(error: unknown): readonly unknown[] {
  if (error instanceof PatchError) return [error.index];
  if (error instanceof PathError) return [error.position];
  return error instanceof LimitError || error instanceof VarveError ? error.path : [];
}

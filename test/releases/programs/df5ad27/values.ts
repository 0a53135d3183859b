import type { JSX, ReactElement } from 'react';
import {
  type Collated,
  type Current,
  castDraft,
  changedEntries,
  chunk,
  collated,
  current,
  type DiffOptions,
  type Draft,
  desc,
  diff,
  duplicates,
  type EntryChange,
  fromJS,
  type GroupedView,
  getter,
  type LeafTypeOptions,
  List,
  type ListDraft,
  Map,
  type MapDraft,
  type Move,
  maxBy,
  mergeDeepWith,
  mergeListsBy,
  minBy,
  produce,
  Set,
  type SetDraft,
  SortedMap,
  SortedSet,
  sortBy,
  sumBy,
  uniqLastBy,
  type ValueClass,
  type ValueTypeOptions,
  type View,
  type ViewEnds,
  valueType,
  view,
} from 'varve';
import { installFormatters } from 'varve/devtools';

addEventListener('load', installFormatters);

const ada = { id: 1, name: 'Ada' };
type User = typeof ada;
const initial = { users: List([ada]), byId: Map<number, User>(), tags: Set(['a']) };

function reset(draft: Draft<typeof initial>) {
  const before: Current<typeof draft> = current(draft);
  const users: ListDraft<User> = draft.users;
  const byId: MapDraft<number, User> = draft.byId;
  const tags: SetDraft<string> = draft.tags;
  users.push(...byId.values());
  tags.clear();
  draft.users = castDraft(before.users);
}

export function drafts(state = initial) {
  state = produce(state, reset);
  return [state].map((one) => produce(reset)(one));
}

export function queries(users = [ada], order: Collated<'name'> = collated('name')) {
  users = sortBy(uniqLastBy(users, 'id'), order, desc(order));
  users = mergeDeepWith(mergeListsBy<User>('id'), { users }, { users }).users;
  const groups: User[][] = [...chunk(users, 2), ...duplicates(users, 'name')];
  const ends: (User | undefined)[] = [minBy(users, 'id'), maxBy(users, 'id')];
  const names: string[] = users.map((user) => getter('name')(user));
  return [groups, ends, names, sumBy(users, 'id')];
}

export function moves(users: User[], options: DiffOptions<User> = { key: 'id' }): Move[] {
  return diff([ada], users, options).filter((change) => change.op === 'move');
}

export function sorted(map = SortedMap([[1, ada]]), set = SortedSet([1])) {
  map = map.set(2, ada).range(1, 3);
  set = set.union(map.keys()).take(2);
  const changes: EntryChange<number, User>[] = [...changedEntries(map, map.delete(1))];
  return [changes, set];
}

export function views(all: View<User, number> = view<User, number>()) {
  all = all.filter((user) => user.id > 0);
  const byName: GroupedView<User, number, User, [string]> = all.groupBy('name');
  const ordered: ViewEnds<User, number, User, [string]> = byName.sortBy('id');
  return [initial.byId].map(ordered.count());
}

export function register(classes: ValueClass[], options: ValueTypeOptions = {}) {
  for (const Class of classes) valueType(Class, options);
  const asText: LeafTypeOptions<URL, string> = {
    toData: String,
    fromData: (text) => new URL(text),
  };
  valueType(URL, asText);
}

type Button = (props: { label: string }) => JSX.Element;
type Elements = {
  jsx: JSX.Element;
  any: ReactElement;
  labelled: ReactElement<{ label: string }>;
  button: ReactElement<{ label: string }, Button>;
};
export const elementsStayWhole = (elements: Elements): Elements => fromJS(elements).toObject();

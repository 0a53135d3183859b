import {
  assignTo,
  blankPaths,
  completeness,
  countBy,
  type Descending,
  derived,
  desc,
  difference,
  flattenPaths,
  groupBy,
  indexBy,
  intersection,
  isBlank,
  List,
  type Map,
  memoize,
  omit,
  partition,
  pick,
  pluck,
  type Selected,
  type Selector,
  sortBy,
  unflattenPaths,
  union,
  uniq,
  uniqBy,
  valuesAt,
  wrap,
} from 'varve';

const ada = { id: 1, name: 'Ada', team: 'red' };
type User = typeof ada;

export function sequences(users = [ada], by: Selector<User> = 'id', order = desc('id')) {
  const newestFirst: Descending<'id'> = order;
  users = sortBy(
    uniqBy(users, by),
    newestFirst,
    desc((user: User) => user.name),
  );
  users = union(uniq(users), wrap(ada));
  users = difference(intersection(users, [ada]), []);
  [users] = partition(users, (user) => user.id > 0);
  const names: List<Selected<User, 'name'>> = pluck(List(users), 'name');
  const teams: Map<string, User[]> = groupBy(users, 'team');
  const counts: Map<string, number> = countBy(users, 'team');
  const byId: Map<number, User> = indexBy(users, 'id');
  return [names, teams, counts, byId];
}

export function objects(user = ada, label = memoize((id: number) => `#${id}`)) {
  label = String;
  user = { ...pick(user, 'id'), ...omit(user, 'id') };
  user = assignTo(user, { name: 'Bob' }, ['name']);
  const [id, name]: [number, string] = valuesAt(user, 'id', 'name');
  const lengths: number[] = [user].map(derived((one: User) => one.name.length));
  const blanks: unknown[][] = [user].filter(isBlank).flatMap(blankPaths);
  return [label(id), name, lengths, blanks, completeness(user), unflattenPaths(flattenPaths(user))];
}

import * as Immutable from 'immutable';
import { List } from 'varve';
import { fromImmutable, toImmutable } from 'varve/immutable';

export const ours: List<number> = fromImmutable(Immutable.List([1]));
export const theirs: Immutable.List<number> = toImmutable(List([1]));

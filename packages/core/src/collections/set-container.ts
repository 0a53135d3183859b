import type { Family, SimpleContainer } from '../containers/protocol.js';
import { addKeys, type KeyIndex } from '../nodes/key-index.js';
import { addMember, indexOfMembers, removeMember } from '../nodes/members.js';
import { liveValues, walkSlots, walkUnshared } from '../nodes/slot-walk.js';
import type { SetMethods } from './set-methods.js';

type AnySet = SetMethods<unknown>;

/** Set's side of the container protocol. */
export function setContainer(
  PersistentSet: new (data: KeyIndex) => AnySet,
  family: Family,
): SimpleContainer<AnySet> {
  return {
    kind: 'set',
    family,
    typeOf: () => 'PersistentSet',
    size: (set) => set.size,
    get: (set, member, notSet) => set.get(member, notSet),
    walk: ({ data }, visit, relative) =>
      relative instanceof PersistentSet
        ? walkUnshared(data, data, relative.data, relative.data, visit)
        : walkSlots(data, data, visit) >= 0,
    entries: ({ data }) => [liveValues(data), liveValues(data)],
    set: (set, member) => set.with(addMember(set.data, member)),
    setAll: (set, members) => set.with(addKeys(set.data, members)),
    remove: (set, member) => set.with(removeMember(set.data, member)),
    build: (_, __, members) => new PersistentSet(indexOfMembers(members)),
  };
}

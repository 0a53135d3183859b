/**
 * The protocol table for the draft of a persistent value (rule 5). It has the keys, the order and
 * the type of the current value. A read gives drafts. A write leaves the draft alone, and gives a
 * real value, which has a table of its own.
 */
import {
  type BaseContainer,
  type Container,
  currentOf,
  type Entries,
  entriesOf,
  isMissing,
  isNamed,
  isObject,
  isSorted,
  isStructContainer,
  MISSING,
  ownContainer,
  type Properties,
} from '#core';
import { refilled } from './draftable.js';
import { type State, stateOf } from './state.js';
import type { TableState } from './states/table-state.js';

/** A key that is a draft, or that lies in a native table, may yet move or merge with another. */
function hasUnsettledKeys(state: State, { kind }: Container): state is TableState {
  return kind !== 'list' && (state.sample !== state.base || !!(state as TableState).keySlots);
}

/** The entries of a Map's or Set's draft, arranged as its current value has them. */
function arrangedEntries(state: TableState, real: Container): Entries {
  const stored = [...state.keys()];
  const children = stored.map((key) => state.valueAt(key));
  const isSet = real.kind === 'set';
  const keys = (isSet ? children : stored.map((key) => state.shownKey(key))).map(currentOf);
  const entries = entriesOf(real, refilled(real, state.sample, keys, isSet ? keys : children));
  if (!isSet) return entries;
  const drafts = new Map(keys.map((member, at) => [member, children[at]]));
  const members = entries[0].map((member) => drafts.get(member));
  return [members, members];
}

/** The child at `key`, or `MISSING`. The current value decides where the state alone cannot. */
function childAt(state: State, real: Container, key: unknown, isExact?: boolean): unknown {
  const child = state.childAt(key, MISSING);
  const inCurrent = (): unknown => real.get(state.current(), key, MISSING, isExact);
  if (real.kind === 'record') {
    // A deleted field comes back with its default, and an open struct gains and loses keys.
    const name = typeof key === 'number' ? `${key}` : (key as string);
    if (!state.slots?.has(name) || (child !== undefined && !isMissing(child))) return child;
    const field = inCurrent();
    return (isObject(field) && (state.draft as Properties)[name]) || field;
  }
  const isUnsettled = hasUnsettledKeys(state, real) && (isObject(key) || isSorted(real));
  if (!isUnsettled && !(isExact && isSorted(real))) return child;
  if (isMissing(inCurrent())) return MISSING;
  if (!isMissing(child)) return child;
  const entries = arrangedEntries(state as TableState, real);
  return real.get(refilled(real, state.sample, ...entries), key, MISSING);
}

/** `show` presents each child. The draft of a plain or native container needs no table of its own. */
export function draftContainer(
  { sample }: State,
  show: (child: unknown) => unknown = (child) => child,
): Container | undefined {
  const real = ownContainer(sample);
  if (!real) return undefined;
  const { kind, family } = real;
  const stateIn = (draft: object): State => stateOf(draft) as State;
  const table: BaseContainer = {
    family: { ...family, persistent: false },
    typeOf: () => real.typeOf(sample),
    size(draft) {
      const state = stateIn(draft);
      const isSettled = kind !== 'record' && !hasUnsettledKeys(state, real);
      return isSettled ? state.size : real.size(currentOf(draft));
    },
    get(draft, key, notSet, isExact) {
      const child = childAt(stateIn(draft), real, key, isExact);
      return isMissing(child) ? notSet : show(child);
    },
    walk(draft, visit) {
      const state = stateIn(draft);
      const [keys, children] = hasUnsettledKeys(state, real)
        ? arrangedEntries(state, real)
        : [kind === 'record' ? entriesOf(real, currentOf(draft))[0] : [...state.keys()]];
      return keys.every((key, at) => {
        const child = show(children ? children[at] : childAt(state, real, key));
        return visit(child, kind === 'set' ? child : key) !== false;
      });
    },
    set: (draft, key, value) => real.set(currentOf(draft), key, value),
    setAll: (draft, keys, values) => real.setAll(currentOf(draft), keys, values),
    remove: (draft, key) => real.remove(currentOf(draft), key),
    // A struct checks the fields that differ, and one of them may be invalid for the moment.
    build: (draft, keys, values) =>
      real.build(kind === 'record' ? currentOf(draft) : sample, keys, values),
  };
  if (real.kind === 'list') {
    return {
      ...table,
      kind: real.kind,
      insert: (draft, at, items) => real.insert(currentOf(draft), at, items),
    };
  }
  return {
    ...table,
    kind: real.kind,
    ...(isNamed(real) && { nameOf: () => real.nameOf(sample) }),
    ...(isStructContainer(real) && { isTransient: real.isTransient }),
    ...(isSorted(real) && {
      comparatorOf: () => real.comparatorOf(sample),
      hasComparator: () => real.hasComparator(sample),
    }),
  };
}

import { type Container, MISSING } from '#core';
import { snapshot } from './finish.js';
import { type State, stateOf } from './state.js';

/**
 * The protocol table for the draft of one of our values, by which `getIn` and `equals` take it for
 * what it stands for. A read gives drafts. A write leaves the draft alone, and gives a real value.
 */
export function draftContainer({ container, base }: State): Container {
  const state = (draft: object): State => stateOf(draft) as State;
  const { kind, family, nameOf, isTransient } = container;
  return {
    kind,
    family: { ...family, persistent: false },
    typeOf: () => container.typeOf(base),
    size: (draft) => state(draft).size,
    get: (draft, key, notSet) => state(draft).childAt(key, notSet),
    walk(draft, visit) {
      for (const key of state(draft).keys()) {
        const child = state(draft).childAt(key, MISSING);
        if (visit(child, kind === 'set' ? child : key) === false) return false;
      }
      return true;
    },
    set: (draft, key, value) => container.set(snapshot(draft), key, value),
    setAll: (draft, keys, values) => container.setAll(snapshot(draft), keys, values),
    remove: (draft, key) => container.remove(snapshot(draft), key),
    build: (_, keys, values) => container.build(base, keys, values),
    ...(kind === 'list' && {
      insert: (draft, at, items) => container.insert?.(snapshot(draft), at, items) as object,
    }),
    ...(nameOf && { nameOf: () => nameOf(base) }),
    ...(isTransient && { isTransient }),
  };
}

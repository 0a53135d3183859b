import { type Container, currentOf, MISSING, ownContainer } from '#core';
import { type State, stateOf } from './state.js';

/**
 * The protocol table for the draft of a persistent value (rule 5). A read gives drafts, as `show`
 * presents them. A write leaves the draft alone, and gives a real value.
 */
export function draftContainer(
  { sample }: State,
  show: (child: unknown) => unknown = (child) => child,
): Container | undefined {
  const container = ownContainer(sample);
  if (!container) return undefined;
  const { kind, family, nameOf, isTransient } = container;
  const stateIn = (draft: object): State => stateOf(draft) as State;
  return {
    kind,
    family: { ...family, persistent: false },
    typeOf: () => container.typeOf(sample),
    size: (draft) => stateIn(draft).size,
    get: (draft, key, notSet) => show(stateIn(draft).childAt(key, notSet)),
    walk(draft, visit) {
      const state = stateIn(draft);
      for (const key of state.keys()) {
        const child = show(state.childAt(key, MISSING));
        if (visit(child, kind === 'set' ? child : key) === false) return false;
      }
      return true;
    },
    set: (draft, key, value) => container.set(currentOf(draft), key, value),
    setAll: (draft, keys, values) => container.setAll(currentOf(draft), keys, values),
    remove: (draft, key) => container.remove(currentOf(draft), key),
    build: (_, keys, values) => container.build(sample, keys, values),
    ...(kind === 'list' && {
      insert: (draft, at, items) => container.insert?.(currentOf(draft), at, items) as object,
    }),
    ...(nameOf && { nameOf: () => nameOf(sample) }),
    ...(isTransient && { isTransient }),
  };
}

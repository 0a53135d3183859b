import { ownContainer } from '#core';
import { ArrayState } from './array-state.js';
import { draftableContainerOf } from './draftable.js';
import { ObjectState } from './object-state.js';
import { SequenceState } from './sequence-state.js';
import type { Scope, State } from './state.js';
import { tableDraft } from './table-drafts.js';
import { TableState } from './table-state.js';

/** Chooses the kind of draft for each value. */
export class RecipeScope implements Scope {
  isOpen = true;
  assigned: Map<object, State | undefined> | undefined;

  open(value: object, isAssigned: boolean): State | undefined {
    const container = draftableContainerOf(value);
    // The draft of a `withMutations` is left to its own methods.
    if (!container || container.family.persistent !== !!ownContainer(value)) return undefined;
    const { kind, family } = container;
    if (kind === 'object' || kind === 'record') {
      return new ObjectState(this, value, container, isAssigned);
    }
    if (kind === 'list') {
      return new (family.persistent ? SequenceState : ArrayState)(
        this,
        value,
        container,
        isAssigned,
      );
    }
    const state = new TableState(this, value, container, isAssigned);
    state.draft = tableDraft(state);
    return state;
  }
}

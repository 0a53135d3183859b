// Code written by hand.
import { plainSelectors } from './shared.js';

export const store = {
  ...plainSelectors,
  from: (state) => state,
  toggle(state, id) {
    const entity = state.entities[id];
    return { ...state, entities: { ...state.entities, [id]: { ...entity, done: !entity.done } } };
  },
  insert: (state, entity) => ({ ...state, entities: { ...state.entities, [entity.id]: entity } }),
  remove(state, id) {
    const { [id]: _, ...entities } = state.entities;
    return { ...state, entities };
  },
};

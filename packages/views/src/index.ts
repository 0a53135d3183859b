export { changedEntries, type EntryChange } from './changed-entries.js';
export type { GroupedView, View, ViewEnds } from './types.js';
export { view } from './view.js';

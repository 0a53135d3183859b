export { castDraft, current, original, produce } from './produce.js';
export type { Current, Draft, ListDraft, MapDraft, SetDraft } from './types.js';

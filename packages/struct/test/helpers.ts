import { safeParse, struct } from '../src/index.js';

/** A struct type with one field, `value`. */
export const boxOf = (field) => struct('Box', { value: field });

/** Each issue of an error as `path: message`. */
export const spelled = (error) =>
  error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);

export const issuesOf = (field, input) => spelled(safeParse(field, input).error);

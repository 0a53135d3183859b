export { FormatError } from '../format-error.js';
export { parseYAML } from './parse-yaml.js';
export { toYAML } from './to-yaml.js';

export { FormatError } from '../format-error.js';
export { type ParseYAMLOptions, parseYAML, parseYAMLDocuments } from './parse-yaml.js';
export { toYAML } from './to-yaml.js';

export { installFormatters } from './install-formatters.js';

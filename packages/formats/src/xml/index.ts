export { FormatError } from '../format-error.js';
export { toXML, type XMLOptions } from './to-xml.js';

export { FormatError } from '../format-error.js';
export { type CSVRow, type ParseCSVOptions, parseCSV } from './parse-csv.js';
export { type ToCSVOptions, toCSV } from './to-csv.js';

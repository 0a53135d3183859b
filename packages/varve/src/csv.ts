export { LimitError, VarveError } from '#core';
export type { CSVRow, ParseCSVOptions, ToCSVOptions } from '#formats/csv';
export { FormatError, parseCSV, toCSV } from '#formats/csv';

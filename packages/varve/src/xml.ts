export { LimitError, type NodeLimit, VarveError } from '#core';
export { FormatError, toXML, type XMLOptions } from '#formats/xml';

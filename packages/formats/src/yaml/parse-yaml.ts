import { checkFunction, isObject, List, type NodeLimit, nodeLimit, wrongType } from '#core';
import { decode, type EncodingOption, type Input } from '../decode.js';
import { faultAt } from '../faults.js';
import { compose } from './compose.js';
import { NodeReader, type TagReaders } from './node-reader.js';
import { optionsWith } from './schema.js';

/** The options of `parseYAML` and `parseYAMLDocuments`. */
export interface ParseYAMLOptions extends NodeLimit, EncodingOption {
  /** A function for each custom tag, such as `!Ref`. It converts the tagged string, List or Map. */
  readonly tags?: { readonly [tag: string]: { read(value: unknown): unknown }['read'] } | undefined;
}

function tagReaders(tags: unknown = {}): TagReaders {
  if (!isObject(tags)) throw wrongType('an object of functions as tags', tags);
  return new Map(
    Object.entries(tags).map(([tag, read]) => [
      tag.replace(/^!!/, 'tag:yaml.org,2002:'),
      checkFunction(read),
    ]),
  );
}

function readDocuments(
  input: Input,
  options: ParseYAMLOptions | undefined,
  isSingle: boolean,
): unknown[] {
  const limit = nodeLimit(options);
  const tags = tagReaders(options?.tags);
  const text = decode(input, options?.encoding).replace(/\r\n?/g, '\n');
  const { documents, layers } = compose(text, optionsWith([...tags.keys()] as string[]));
  if (isSingle && documents[1]) {
    const problem = 'Expected one YAML document, got the start of a second. Use parseYAMLDocuments';
    throw faultAt(text, documents[1].offset, problem);
  }
  const reader = new NodeReader(text, layers, limit, tags);
  return documents.length || !isSingle
    ? documents.map(({ root }) => reader.document(root))
    : [reader.document(null)];
}

/**
 * Reads one YAML document, as text or bytes, into Maps and Lists. Aliases share their anchor's
 * value, but count in full towards `maxNodes`. An integer beyond ±(2^53 - 1) becomes a bigint.
 * Malformed text, a repeated key, an unknown tag or a second document is a `FormatError` with its
 * line and column. O(n), plus the entries that merge keys copy.
 */
export function parseYAML(input: Input, options?: ParseYAMLOptions): unknown {
  return readDocuments(input, options, true)[0];
}

/** Reads each document of a stream as `parseYAML` does, and skips those with no content. O(n). */
export function parseYAMLDocuments(input: Input, options?: ParseYAMLOptions): List<unknown> {
  return List(readDocuments(input, options, false));
}

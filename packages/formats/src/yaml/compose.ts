/** Parses text into the `yaml` package's nodes, without overflowing the stack on deep documents. */
import type { CST, Document, ParsedNode, YAMLMap, YAMLSeq } from 'yaml';
import * as YAML from 'yaml';
import { MAX_DEPTH, tooDeep } from '#core';
import { faultAt } from '../faults.js';
import type { Options } from './schema.js';

/** The composer overflows at about 800 levels, so a deeper document is composed in layers. */
const LAYER_DEPTH = 200;

/** The warnings that mean a tag was ignored. */
const LOST_TAG = ['TAG_RESOLVE_FAILED', 'BAD_COLLECTION_TYPE'];

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;
type Layer = YAMLMap.Parsed | YAMLSeq.Parsed;

export interface Composed {
  /** Each document that has any content, and where it starts. */
  readonly documents: { readonly root: ParsedNode | null; readonly offset: number }[];
  /** The contents of the empty collections that stand in for deeper layers, by their offsets. */
  readonly layers: Map<number, Layer>;
}

export function compose(text: string, options: Options): Composed {
  // The peer range allows any version, so that an older one in the app blocks no install.
  if (!YAML.Composer)
    throw new TypeError('Expected yaml 2 or later for varve/yaml, got an older version');
  const [tokens, depth] = tokenize(text);
  const layers = new Map<number, Layer>();
  let directives: CST.Token[] = [];

  function cut(token: CST.Token | null | undefined, level: number): CST.Token | null | undefined {
    if (!YAML.CST.isCollection(token)) return token;
    for (const item of token.items as CST.CollectionItem[]) {
      if (item.key) item.key = cut(item.key, level + 1);
      if (item.value) item.value = cut(item.value, level + 1) as CST.Token;
    }
    if (level % LAYER_DEPTH) return token;
    const [document] = composeAll(text, [...directives, documentOf(token)], options);
    const layer = document?.contents as Layer;
    layers.set(token.offset, layer);
    return standIn(token, layer.range[2]);
  }

  for (const token of depth > LAYER_DEPTH ? tokens : []) {
    if (token.type === 'directive') directives.push(token);
    if (token.type !== 'document') continue;
    cut(token.value, 1);
    directives = [];
  }
  const documents = composeAll(text, tokens, options).filter(hasContent);
  return {
    documents: documents.map(({ contents, range }) => ({ root: contents, offset: range[0] })),
    layers,
  };
}

/** The syntax tree, and about how deep it is. */
function tokenize(text: string): [tokens: CST.Token[], depth: number] {
  const parser = new YAML.Parser();
  const tokens: CST.Token[] = [];
  let depth = 0;
  for (const lexeme of new YAML.Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    depth = Math.max(depth, parser.stack.length);
    // Besides collections, the stack holds the document and a scalar.
    if (depth > MAX_DEPTH + 2) throw tooDeep();
  }
  return [[...tokens, ...parser.end()], depth];
}

function composeAll(text: string, tokens: CST.Token[], options: Options): Document.Parsed[] {
  const documents = [...new YAML.Composer(options).compose(tokens, true, text.length)];
  for (const { errors, warnings } of documents) {
    const fault = errors[0] ?? warnings.find(({ code }) => LOST_TAG.includes(code));
    if (fault?.code === 'RESOURCE_EXHAUSTION') throw tooDeep();
    if (!fault) continue;
    const advice = /^Unresolved tag: (?!tag:yaml.org,2002:(int|float|bool|null|timestamp)$)/.test(
      fault.message,
    )
      ? '. To read it, set the option tags'
      : '';
    throw faultAt(text, fault.pos[0], `Expected valid YAML (${fault.message}${advice})`);
  }
  return documents;
}

/** Whether a document has any content. A stray `---` starts an empty one, which is safe to skip. */
function hasContent({ contents }: Document.Parsed): boolean {
  return !!contents && (contents.range[0] < contents.range[1] || !!contents.tag);
}

function mark(type: CST.SourceToken['type'], source: string, offset: number): CST.SourceToken {
  return { type, source, offset, indent: 0 };
}

function documentOf(value: Collection): CST.Document {
  const start = [mark('doc-start', '---', 0), mark('newline', '\n', 3)];
  return { type: 'document', offset: 0, start, value };
}

/** An empty placeholder for a deeper layer, with its kind and range. It gets the tag and anchor. */
function standIn(token: Collection, end: number): CST.FlowCollection {
  const { type, offset, indent } = token;
  const isMap = type === 'block-map' || (type === 'flow-collection' && token.start.source === '{');
  return {
    type: 'flow-collection',
    offset,
    indent,
    start: isMap ? mark('flow-map-start', '{', offset) : mark('flow-seq-start', '[', offset),
    items: [],
    end: [isMap ? mark('flow-map-end', '}', end - 1) : mark('flow-seq-end', ']', end - 1)],
  };
}

/** A custom object formatter for the Chromium and Firefox consoles. Its output is JsonML. */
import {
  type Container,
  currentOf,
  describe,
  type Entries,
  entriesOf,
  isEndedDraft,
  ownContainer,
  typeNameOf,
} from '#core';

/** Text, or an element: its tag, its attributes, then its children. */
type Markup = string | readonly unknown[];

/** A part of a long collection. The console hands it back, as `config`, when it is opened. */
interface Part {
  readonly varveRange?: readonly [from: number, to: number];
}

interface Formatter {
  header(value: unknown, config?: Part): Markup | null;
  hasBody(value: unknown): boolean;
  body(value: unknown, config?: Part): Markup;
}

const PREVIEWED = 5;
const PREVIEW_LENGTH = 40;
const LINES = 100;
const ENDED = '[A draft whose recipe has ended]';
const LIST_STYLE = { style: 'list-style: none; margin: 0; padding-left: 1em' };

/** A class's prototype has the container protocol too, but no contents to show. */
function isPrototype(value: object): boolean {
  return value.constructor?.prototype === value;
}

function titleOf(container: Container, value: object): string {
  const kind = describe(value).replace('Persistent', '');
  return typeNameOf(container, value) ?? `${kind}(${container.size(value)})`;
}

function primitiveText(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  return typeof value === 'bigint' ? `${value}n` : String(value);
}

function brief(given: unknown): string {
  if (isEndedDraft(given)) return ENDED;
  const value = currentOf(given);
  const container = ownContainer(value);
  if (container) return titleOf(container, value as object);
  const text = Object(value) === value ? describe(value) : primitiveText(value);
  return text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text;
}

function preview(container: Container, value: object): string {
  const { kind } = container;
  const parts: string[] = [];
  container.walk(value, (child, key) => {
    const label = kind === 'map' ? `${brief(key)} => ` : kind === 'record' ? `${key}: ` : '';
    return parts.push(parts.length < PREVIEWED ? label + brief(child) : '…') <= PREVIEWED;
  });
  return kind === 'list' ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`;
}

/** The console expands an object itself, and refuses a reference to `undefined`. */
function reference(value: unknown): Markup {
  return Object(value) === value ? ['object', { object: value }] : primitiveText(value);
}

function line({ kind }: Container, [keys, values]: Entries, index: number): Markup {
  const key = keys[index];
  const label = kind === 'map' ? [reference(key), ' => '] : [`${kind === 'set' ? index : key}: `];
  return ['li', {}, ...label, reference(values[index])];
}

export const formatter: Formatter = {
  header(given, config) {
    if (isEndedDraft(given)) return ['span', {}, ENDED];
    const value = currentOf(given);
    const container = ownContainer(value);
    if (!container || isPrototype(value as object)) return null;
    const range = config?.varveRange;
    if (range) return ['span', {}, `[${range[0]} … ${range[1] - 1}]`];
    return [
      'span',
      {},
      `${titleOf(container, value as object)} ${preview(container, value as object)}`,
    ];
  },

  hasBody: (value) => !isEndedDraft(value) && !!ownContainer(value)?.size(value as object),

  body(given, config) {
    // The console calls this when the user expands the value, usually after the recipe has ended.
    if (isEndedDraft(given)) return ['span', {}, ENDED];
    const value = currentOf(given);
    const container = ownContainer(value) as Container;
    const [from, to] = config?.varveRange ?? [0, container.size(value as object)];
    let step = 1;
    while (to - from > step * LINES) step *= LINES;
    const entries = step === 1 ? entriesOf(container, value as object) : undefined;
    const lines: Markup[] = [];
    for (let index = from; index < to; index += step) {
      const part: Part = { varveRange: [index, Math.min(index + step, to)] };
      lines.push(
        entries
          ? line(container, entries, index)
          : ['li', {}, ['object', { object: value, config: part }]],
      );
    }
    return ['ol', LIST_STYLE, ...lines];
  },
};

import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { List } from 'varve';
import {
  deserialize,
  type EncodingOption,
  type ListedType,
  parseJSONLines,
  type StringifyJSONOptions,
  stringifyJSON,
} from 'varve/json';
import {
  type PersistStorageAdapter,
  type PersistTransformAdapter,
  persistStorage,
  persistTransform,
  type StorageSource,
} from 'varve/state';
import {
  parse,
  parsePatch,
  type RawOf,
  type SimpleField,
  type StandardField,
  safeParse,
  standardSchema,
  struct,
  t,
  toRaw,
  typesIn,
  type ValidatedOptions,
} from 'varve/struct';
import { type ParseFormOptions, parseForm } from 'varve/text';
import { type ParseYAMLOptions, parseYAMLDocuments } from 'varve/yaml';

const shape = {
  id: t.from('order_id', t.bigint),
  size: t.enum({ small: 's', large: 'l' }),
  range: t.tuple(t.number, t.number),
  price: t.optional(t.convert(t.number, Number, String)),
  dates: t.list(t.check(t.date, Boolean)),
};
const options: ValidatedOptions<typeof shape> = {
  validate: ({ range }) => range[0] > range[1] && 'runs backwards',
};
class Order extends struct('Order', shape, options) {}

export const raw: RawOf<typeof Order> = {
  order_id: '1',
  size: 's',
  range: [1, 2],
  price: '3',
  dates: ['2025-01-01'],
};
export const schema: StandardSchemaV1<typeof raw, Order> = standardSchema(Order);

export function fields(name = t.string, count: StandardSchemaV1<unknown, number> = t.integer) {
  count = t.check(t.number, Number.isInteger);
  const simple: SimpleField<string> = name;
  const all: StandardField<{ output: string; input: string; optional: false }>[] = [name];
  return [simple, all, count, name['~standard'].validate('Ada')];
}

// As a declaration file spells a field out.
export const spelled: StandardField<{
  output: number;
  input: number;
  optional: false;
  raw: unknown;
  key: 'n';
}> = t.from('n', t.convert(t.number, Number));
const Spelled = struct('Spelled', { count: spelled });
export const rawSpelled: RawOf<typeof Spelled> = { n: 'one' };

export function update(body: FormData, form: ParseFormOptions<Order> = { struct: Order }) {
  let order = parse(Order, raw);
  order = parsePatch(order, toRaw(order));
  order = safeParse(Order, raw).data ?? parseForm(body, form);
  return order;
}

export function read(
  bytes: Uint8Array,
  encoding: EncodingOption = {},
  yaml: ParseYAMLOptions = {},
) {
  let documents: List<unknown> = parseJSONLines(bytes, encoding);
  documents = parseYAMLDocuments(bytes, yaml);
  const types: ListedType[] = [...typesIn(Order), URL];
  const layout: StringifyJSONOptions = { indent: 2 };
  return stringifyJSON([documents, deserialize(bytes, { types, ...encoding })], layout);
}

export async function forget(source: StorageSource = () => localStorage) {
  const storage: PersistStorageAdapter<Order> = persistStorage(source);
  const transform: PersistTransformAdapter = persistTransform();
  await storage.removeUnreadable('app');
  await transform.removeUnreadable('app');
}

// A field that an app has added to keeps its raw form.
type Count = typeof spelled;
interface Labelled extends Count {
  label: string;
}
export function labelled(first: Labelled, second = { ...t.from('m', t.date), label: 'When' }) {
  const Both = struct('Both', { first, second });
  return { n: 'one', m: '2025-01-01' } satisfies RawOf<typeof Both>;
}

/** Bringing a view's last result up to date with a new input. */
import {
  type Container,
  entriesOf,
  isDraft,
  isMissing,
  MISSING,
  ownContainer,
  wrongType,
} from '#core';
import { type Plan, type Row, rowFor } from './plan.js';
import { type Rows, RowsBySlot } from './rows.js';
import type { PlaceOrder, Tally, TallyOf } from './tallies.js';

type MapContainer = Container & Required<Pick<Container, 'placeOf'>>;

interface Input {
  readonly map: object;
  readonly container: MapContainer;
  readonly byPlace: PlaceOrder;
}

/** All that a selector keeps between calls. */
interface Memory extends Input {
  /** By place. It is changed in place, but only once nothing can throw any more. */
  readonly rows: Rows;
  readonly tally: Tally;
}

/** One change costs about as much as starting afresh does for this many entries. */
const COST_OF_CHANGE = 32;
const FEW_CHANGES = 8;
const SAMPLE_SIZE = 2000;

const bySlot: PlaceOrder = (a, b) => (a as number) - (b as number);

function inputOf(map: unknown): Input {
  const container = ownContainer(map);
  if (container?.kind !== 'map' || !container.family.persistent || !container.placeOf) {
    if (isDraft(map)) throw new TypeError('Expected a Map, got a draft: pass current(draft)');
    throw wrongType("one of varve's Maps or SortedMaps", map);
  }
  const byPlace = container.comparatorOf?.(map as object) ?? bySlot;
  return { map: map as object, container: container as MapContainer, byPlace };
}

/** The entries that `other` does not share, or `undefined` if they are more than `limit`. */
function unshared(
  { map, container }: Input,
  other: Input,
  limit: number,
): [unknown, unknown][] | undefined {
  const entries: [unknown, unknown][] = [];
  const isWhole = container.walk(
    map,
    (value, key) => entries.push([key, value]) <= limit,
    other.map,
  );
  return isWhole ? entries : undefined;
}

/** The row for an entry. If the last input held it too, no callback runs. */
function rowAt(
  plan: Plan,
  last: Memory | undefined,
  key: unknown,
  value: unknown,
  place: unknown,
): Row | undefined {
  if (!last || !Object.is(last.container.get(last.map, key, MISSING, true), value))
    return rowFor(plan, key, value, place);
  const row = last.rows.get(last.container.placeOf(last.map, key));
  return row && (row.place === place ? row : { ...row, place });
}

/** By a sample, since to look up every key of an unrelated Map would cost more than the callbacks. */
function sharesAny({ map, container }: Input, keys: unknown[], values: unknown[]): boolean {
  for (let at = 0; at < keys.length; at += Math.ceil(keys.length / SAMPLE_SIZE)) {
    if (Object.is(container.get(map, keys[at], MISSING, true), values[at])) return true;
  }
  return false;
}

function afresh(plan: Plan, tallyOf: TallyOf, input: Input, last: Memory | undefined): Memory {
  const { map, container, byPlace } = input;
  const [keys, values] = entriesOf(container, map);
  const isSorted = byPlace !== bySlot;
  const isDense = !isSorted && container.placeOf(map, keys.at(-1)) === keys.length - 1;
  const rows: Rows = isSorted ? new Map<unknown, Row>() : new RowsBySlot(keys.length);
  const relative = last && sharesAny(last, keys, values) ? last : undefined;
  const inOrder: Row[] = [];
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const place = isDense ? index : isSorted ? key : container.placeOf(map, key);
    const row = rowAt(plan, relative, key, values[index], place);
    if (!row) continue;
    rows.set(place, row);
    inOrder.push(row);
  }
  return { ...input, rows, tally: tallyOf(inOrder, byPlace, last?.tally.result) };
}

/** `undefined` if it is quicker to start afresh. */
function updated(plan: Plan, input: Input, last: Memory): Memory | undefined {
  const { map, container } = input;
  const limit = FEW_CHANGES + container.size(map) / COST_OF_CHANGE;
  const arrivals = input.byPlace === last.byPlace && unshared(input, last, limit);
  const departures = arrivals && unshared(last, input, limit);
  if (!arrivals || !departures) return undefined;

  const oldRow = (key: unknown): Row | undefined =>
    isMissing(last.container.get(last.map, key, MISSING, true))
      ? undefined
      : last.rows.get(last.container.placeOf(last.map, key));
  const changes: [old: Row | undefined, row: Row | undefined][] = [];
  for (const [key] of departures) {
    const value = container.get(map, key, MISSING, true);
    if (isMissing(value)) changes.push([oldRow(key), undefined]);
  }
  for (const [key, value] of arrivals) {
    changes.push([oldRow(key), rowAt(plan, last, key, value, container.placeOf(map, key))]);
  }
  let { tally } = last;
  for (const [old, row] of changes) if (old !== row) tally = tally.changed(old, row);
  for (const [old] of changes) if (old) last.rows.delete(old.place);
  for (const [, row] of changes) if (row) last.rows.set(row.place, row);
  return { ...input, rows: last.rows, tally };
}

export function selectorFor(plan: Plan, tallyOf: TallyOf): (map: unknown) => unknown {
  let memory: Memory | undefined;
  return (map) => {
    let last = memory;
    if (last && last.map === map) return last.tally.result;
    const input = inputOf(map);
    // A callback may call this selector again, and must not find a memory that is in use.
    memory = undefined;
    try {
      last = (last && updated(plan, input, last)) ?? afresh(plan, tallyOf, input, last);
      return last.tally.result;
    } finally {
      memory = last;
    }
  };
}

/** Bringing a view's last result up to date with a new Map and new inputs. */
import { entriesOf, isMissing } from '#core';
import { Inputs } from './inputs.js';
import { type Plan, passed, type Row, rowFor } from './plan.js';
import { isStale, Readers, type Stale } from './readers.js';
import { type Rows, RowsBySlot } from './rows.js';
import { bySlot, type Source, sharesAny, sourceOf, unshared, valueAt } from './source.js';
import type { Tally, TallyOf } from './tallies.js';

/** All that a selector keeps between calls. It is changed in place, but only once nothing can throw any more. */
interface Memory {
  readonly source: Source;
  /** By place. */
  readonly rows: Rows;
  readonly readers: Readers | undefined;
  readonly tally: Tally;
}

/** One call of a selector. */
interface Call {
  readonly plan: Plan;
  readonly source: Source;
  readonly inputs: Inputs | undefined;
  readonly stale: Stale;
}

/** One change costs about as much as starting afresh does for this many entries. */
const COST_OF_CHANGE = 32;
const FEW_CHANGES = 8;

const NOTHING_STALE: Stale = { names: [], lookups: /* @__PURE__ */ new Set() };

function lastRow({ source, rows }: Memory, key: unknown): Row | undefined {
  return rows.get(source.container.placeOf(source.map, key));
}

/** The row for an entry. If nothing that it depends on has changed, no callback runs. */
function rowAt(
  { plan, source, inputs, stale }: Call,
  last: Memory | undefined,
  key: unknown,
  value: unknown,
  place: unknown,
): Row | undefined {
  const isSameMap = last?.source.map === source.map;
  if (last && (isSameMap || Object.is(valueAt(last.source, key), value))) {
    const row = isSameMap ? last.rows.get(place) : lastRow(last, key);
    if (!isStale(stale, row?.reads)) return row && (row.place === place ? row : { ...row, place });
  }
  return rowFor(plan, inputs, key, value, place);
}

function afresh(call: Call, tallyOf: TallyOf, last: Memory | undefined, previous: unknown): Memory {
  const { source, inputs } = call;
  const { map, container, byPlace } = source;
  const [keys, values] = entriesOf(container, map);
  const isSorted = byPlace !== bySlot;
  const isDense = !isSorted && container.placeOf(map, keys.at(-1)) === keys.length - 1;
  const rows: Rows = isSorted ? new Map<unknown, Row>() : new RowsBySlot(keys.length);
  const readers = inputs && new Readers();
  const relative = last && sharesAny(last.source, keys, values) ? last : undefined;
  const inOrder: Row[] = [];
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    const place = isDense ? index : isSorted ? key : container.placeOf(map, key);
    const row = rowAt(call, relative, key, values[index], place);
    if (!row) continue;
    rows.set(place, row);
    if (passed(row)) inOrder.push(row);
  }
  return { source, rows, readers, tally: tallyOf(inOrder, byPlace, previous) };
}

type Change = [old: Row | undefined, row: Row | undefined];

/** The rows that go and come, or `undefined` if it is quicker to start afresh. */
function changesFor(call: Call, last: Memory): Change[] | undefined {
  const { source, stale } = call;
  const { map, container } = source;
  const limit = FEW_CHANGES + container.size(map) / COST_OF_CHANGE - stale.lookups.size;
  // An input that is read whole has no index, since most entries tend to read it.
  if (limit < 0 || stale.names.length > 0) return undefined;
  const arrivals = source.byPlace === last.source.byPlace && unshared(source, last.source, limit);
  const departures = arrivals && unshared(last.source, source, limit);
  if (!arrivals || !departures) return undefined;

  const changes: Change[] = [];
  const oldRow = (key: unknown): Row | undefined =>
    isMissing(valueAt(last.source, key)) ? undefined : lastRow(last, key);
  const renew = (key: unknown, value: unknown): void => {
    changes.push([oldRow(key), rowAt(call, last, key, value, container.placeOf(map, key))]);
  };
  for (const [key] of departures) {
    if (isMissing(valueAt(source, key))) changes.push([oldRow(key), undefined]);
  }
  for (const [key, value] of arrivals) renew(key, value);
  if (stale.lookups.size === 0) return changes;
  const handled = new Set(changes.map(([old]) => old));
  for (const { entry } of stale.lookups) {
    const old = lastRow(last, entry);
    if (!handled.has(old)) renew(entry, valueAt(source, entry));
    handled.add(old);
  }
  return changes;
}

function updated({ plan, source }: Call, last: Memory, changes: Change[]): Memory {
  const { rows, readers } = last;
  let { tally } = last;
  for (const [old, row] of changes) {
    if (passed(old) !== passed(row)) tally = tally.changed(passed(old), passed(row));
  }
  if (plan.pick || plan.usesInputs) tally = tally.reusing?.(last.tally.result) ?? tally;
  for (const [old] of changes) if (old) rows.delete(old.place);
  for (const [old, row] of changes) {
    if (row) rows.set(row.place, row);
    readers?.replace(old?.reads, row?.reads);
  }
  return { source, rows, readers, tally };
}

function advanced(
  plan: Plan,
  tallyOf: TallyOf,
  last: Memory | undefined,
  source: Source,
  inputs: Inputs | undefined,
): Memory {
  const stale = inputs ? last?.readers?.staleAfter(inputs.values, last.rows) : NOTHING_STALE;
  const call = { plan, source, inputs, stale: stale ?? NOTHING_STALE };
  const usable = stale && last;
  const changes = usable && changesFor(call, usable);
  const memory = changes
    ? updated(call, usable, changes)
    : afresh(call, tallyOf, usable, last?.tally.result);
  if (inputs) memory.readers?.noteCall(inputs, last?.readers);
  return memory;
}

export function selectorFor(plan: Plan, tallyOf: TallyOf): (map: unknown) => unknown {
  let memory: Memory | undefined;
  return (map, given?: unknown) => {
    let last = memory;
    if (last && last.source.map === map && !plan.usesInputs) return last.tally.result;
    const source = sourceOf(map);
    const inputs = plan.usesInputs ? new Inputs(given) : undefined;
    // A callback may call this selector again, and must not find a memory that is in use.
    memory = undefined;
    try {
      last = advanced(plan, tallyOf, last, source, inputs);
      return last.tally.result;
    } finally {
      memory = last;
      inputs?.close();
    }
  };
}

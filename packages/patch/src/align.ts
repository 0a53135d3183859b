import { type Container, equals, isOwnList } from '#core';

/** `from` is an index in the old list. `to` is an index in the list after the earlier edits. */
export type ListEdit = [op: 'replace' | 'add' | 'remove', from: number, to: number];

/** A sequence of edits, as a linked list: how far it gets in the old list, and its last edit. */
interface Route {
  readonly from: number;
  readonly edit: ListEdit | undefined;
  readonly before: Route | undefined;
}

/** The search for the fewest edits may make this many comparisons for each item. */
const EFFORT = 8;
const MIN_BUDGET = 1000;
/** Up to this difference in length, the search finds a List's common end sooner than a scan. */
const MAX_SEARCHED_GROWTH = 16;

/** How many old items each edit uses up, and how it changes the shift: new index minus old. */
const MOVES = [
  ['replace', 1, 0],
  ['add', 0, 1],
  ['remove', 1, -1],
] as const;

/**
 * The edits that turn list `a` into list `b`, in order. They are minimal, unless the search exceeds
 * its budget.
 */
export function align(container: Container, a: object, b: object): ListEdit[] {
  let aEnd = container.size(a);
  let bEnd = container.size(b);
  let budget = 0;

  function same(from: number, to: number): boolean {
    budget--;
    return equals(container.get(a, from, undefined), container.get(b, to, undefined));
  }

  /** Where the run of equal items that starts at these two places ends in `a`. */
  function skip(from: number, to: number): number {
    const shift = to - from;
    const end = Math.min(aEnd, bEnd - shift);
    while (from < end) {
      const shared = isOwnList(container) ? container.identicalRun(a, from, b, from + shift) : 0;
      const run = shared || +same(from, from + shift);
      if (!run) return from;
      from += run;
    }
    return end;
  }

  /**
   * Compares the lists index by index. Two differences in a row suggest that items have shifted.
   */
  function replacements(start: number, giveUpAtShift: boolean): ListEdit[] | undefined {
    const edits: ListEdit[] = [];
    for (let at = skip(start, start); at < Math.min(aEnd, bEnd); at = skip(at + 1, at + 1)) {
      if (giveUpAtShift && edits.at(-1)?.[1] === at - 1) return undefined;
      edits.push(['replace', at, at]);
    }
    return edits;
  }

  /** The fallback: replace the items that differ, then add or remove the rest. */
  function byPosition(start: number): ListEdit[] {
    const edits = replacements(start, false) ?? [];
    for (let at = aEnd; at < bEnd; at++) edits.push(['add', aEnd, at]);
    for (let at = aEnd; at-- > bEnd; ) edits.push(['remove', at, at]);
    return edits;
  }

  /**
   * Ukkonen's edit distance: each round allows one more edit. `undefined` if the budget runs out.
   */
  function shortest(start: number): ListEdit[] | undefined {
    let routes = new Map<number, Route>([[0, { from: start, edit: undefined, before: undefined }]]);
    while (routes.get(bEnd - aEnd)?.from !== aEnd) {
      const next = new Map<number, Route>();
      for (const [shift, before] of routes) {
        for (const [op, consumed, growth] of MOVES) {
          const from = before.from + consumed;
          const nextShift = shift + growth;
          const beaten = (next.get(nextShift)?.from ?? -1) >= from;
          if (beaten || from > aEnd || from + nextShift > bEnd) continue;
          if (--budget < 0) return undefined;
          const edit: ListEdit = [op, before.from, before.from + shift];
          next.set(nextShift, { from: skip(from, from + nextShift), edit, before });
        }
      }
      routes = next;
    }
    const edits: ListEdit[] = [];
    for (let route = routes.get(bEnd - aEnd); route?.edit; route = route.before) {
      edits.push(route.edit);
    }
    return edits.reverse();
  }

  const start = skip(0, 0);
  const scattered = aEnd === bEnd && replacements(start, true);
  if (scattered) return scattered;
  // Cuts off the common end. Going backwards, this cannot skip shared nodes.
  if (!isOwnList(container) || Math.abs(aEnd - bEnd) > MAX_SEARCHED_GROWTH) {
    while (Math.min(aEnd, bEnd) > start && same(aEnd - 1, bEnd - 1)) {
      aEnd--;
      bEnd--;
    }
  }
  budget = MIN_BUDGET + (aEnd + bEnd - 2 * start) * EFFORT;
  const oneSided = Math.min(aEnd, bEnd) === start;
  return (!oneSided && shortest(start)) || byPosition(start);
}

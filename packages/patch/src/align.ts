import { type Container, equals } from '#core';

/** `from` is an index of the old list, and `to` one of the list as the earlier edits leave it. */
export type ListEdit = [op: 'replace' | 'add' | 'remove', from: number, to: number];

/** The end of one way through both lists, with the edit that it began by. */
interface Route {
  readonly from: number;
  readonly edit: ListEdit | undefined;
  readonly before: Route | undefined;
}

/** The search for the fewest edits may make this many comparisons for each item. */
const EFFORT = 8;
const MIN_BUDGET = 1000;
const MAX_SEARCHED_GROWTH = 16;

/** How many old items each edit uses up, and how it changes the diagonal. */
const MOVES = [
  ['replace', 1, 0],
  ['add', 0, 1],
  ['remove', 1, -1],
] as const;

/** Edits that turn list `a` into list `b`, in order. They are the fewest, unless they are many. */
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
      const run = container.identicalRun?.(a, from, b, from + shift) || +same(from, from + shift);
      if (!run) return from;
      from += run;
    }
    return end;
  }

  /** Item against item. With `sparse`, it gives up where two differ in a row: a sign of a shift. */
  function byPosition(start: number, sparse: boolean): ListEdit[] | undefined {
    const edits: ListEdit[] = [];
    const common = Math.min(aEnd, bEnd);
    for (let at = skip(start, start); at < common; at = skip(at + 1, at + 1)) {
      if (sparse && edits.at(-1)?.[1] === at - 1) return undefined;
      edits.push(['replace', at, at]);
    }
    for (let at = common; at < bEnd; at++) edits.push(['add', common, at]);
    for (let at = aEnd; at-- > common; ) edits.push(['remove', at, at]);
    return edits;
  }

  /** Ukkonen's edit distance: each round allows one more edit, and follows every diagonal. */
  function shortest(start: number): ListEdit[] | undefined {
    let routes = new Map<number, Route>([[0, { from: start, edit: undefined, before: undefined }]]);
    while (routes.get(bEnd - aEnd)?.from !== aEnd) {
      const next = new Map<number, Route>();
      for (const [shift, before] of routes) {
        for (const [op, consumed, turn] of MOVES) {
          const from = before.from + consumed;
          const diagonal = shift + turn;
          const beaten = (next.get(diagonal)?.from ?? -1) >= from;
          if (beaten || from > aEnd || from + diagonal > bEnd) continue;
          if (--budget < 0) return undefined;
          const edit: ListEdit = [op, before.from, before.from + shift];
          next.set(diagonal, { from: skip(from, from + diagonal), edit, before });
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
  const scattered = aEnd === bEnd && byPosition(start, true);
  if (scattered) return scattered;
  // Shared nodes can be skipped only forwards, so a List's end is left to the search if that is short.
  if (!container.identicalRun || Math.abs(aEnd - bEnd) > MAX_SEARCHED_GROWTH) {
    while (Math.min(aEnd, bEnd) > start && same(aEnd - 1, bEnd - 1)) {
      aEnd--;
      bEnd--;
    }
  }
  budget = MIN_BUDGET + (aEnd + bEnd - 2 * start) * EFFORT;
  const oneSided = Math.min(aEnd, bEnd) === start;
  return (!oneSided && shortest(start)) || (byPosition(start, false) as ListEdit[]);
}

/** Structs, Records and registered classes in a recipe: their checks, getters and methods. */
import { equals, getIn, List, Map, produce, Record, toJS, ValidationError, valueType } from 'varve';
import { struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';

let checks = 0;
const validate = ({ from, to }) => ++checks && from > to && 'backwards';
class Range extends struct('Range', { from: t.number, to: t.number }, { validate }) {}

class User extends struct('User', {
  name: t.string,
  age: t.check(t.integer, (age) => age >= 0, 'negative'),
}) {
  rename(name) {
    return this.set('name', name);
  }
}

class Board extends Record({ r: null, max: 5, items: List(), meta: {}, board: null }) {
  get limit() {
    return this.max;
  }
  get count() {
    return this.items.size;
  }
  get total() {
    return this.items.reduce((sum, { cap = 0 }) => sum + cap, 0);
  }
  get firstTag() {
    return this.meta.tags.first();
  }
  get innerCount() {
    return this.board.items.size;
  }
  eachItem(visit) {
    this.items.forEach(visit);
  }
}

describe('a struct is checked at the end', () => {
  const base = { u: new User({ name: 'A', age: 1 }) };

  test('also if a method has copied it', () => {
    const renamed = (d) => {
      d.u.age = -1;
      d.u = d.u.rename('B');
    };
    expect(() => produce(base, renamed)).toThrow(
      expect.objectContaining({ name: 'ValidationError', path: ['u', 'age'] }),
    );
    const mended = produce(base, (d) => {
      renamed(d);
      d.u.age = 2;
    });
    expect(mended.u.toJS()).toEqual({ name: 'B', age: 2 });
  });

  test('and until then shows all its writes', () => {
    const shape = { n: t.number, k: t.optional(t.number, 7) };
    const open = struct('Open', shape, { unknownKeys: 'keep' }).parse({ n: 1, k: 1, e: { x: 1 } });
    produce(open, (d) => {
      getIn(d, 'e').x = 2;
      delete d.k;
      d.n = 'bad';
      expect(toJS(d)).toEqual({ n: 'bad', k: 7, e: { x: 2 } });
      d.n = 2;
    });
  });

  test('wherever the copy is stored', () => {
    const recipe = (d) => {
      d.u.age = -1;
      d.all = Map({ inside: [d.u.rename('B')] });
      d.u.age = 1;
    };
    expect(() => produce(base, recipe)).toThrow(ValidationError);
  });

  test('and not by a getter that does not read it', () => {
    const board = new Board({ r: new Range({ from: 1, to: 2 }) });
    checks = 0;
    const next = produce(board, (d) => {
      d.r.from = 10;
      d.r.to = 10 + d.limit;
    });
    expect([next.r.to, checks]).toEqual([15, 1]);
  });
});

describe('a getter', () => {
  test('sees Lists where arrays have replaced them, at any depth', () => {
    produce(new Board({ items: List([1, 2]), meta: { tags: List(['a', 'b']) } }), (d) => {
      d.items = d.items.filter((n) => n > 1);
      d.meta.tags = d.meta.tags.slice(1);
      expect([d.count, d.firstTag]).toEqual([1, 'b']);
    });
  });

  test('sees each write, however it was made', () => {
    produce(new Board({ items: List([{ cap: 1 }, { cap: 2 }]) }), (d) => {
      const [first, added] = [d.items[0], { cap: 10 }];
      const totals = [
        () => first.cap++,
        () => first.cap++,
        () => d.items.push(added),
        () => added.cap++,
        () => Object.assign(d, { r: added }).r.cap++,
        () => d.items.shift(),
        () => d.items.reverse().pop(),
      ].map((step) => {
        step();
        return d.total;
      });
      expect(totals).toEqual([4, 5, 15, 16, 17, 14, 12]);
    });
  });

  test.each(['limit', 'innerCount'])('in a loop checks each changed item once: %s', (name) => {
    const items = List(Array.from({ length: 500 }, () => new Range({ from: 0, to: 0 })));
    checks = 0;
    const next = produce(new Board({ board: new Board({ items }) }), (d) => {
      for (const item of d.board.items) item.to = d[name];
    });
    expect(next.board.items.last().to).toBe(next[name]);
    // Once for the getter, and once at the end.
    expect(checks).toBeLessThanOrEqual(items.size * 2);
  });
});

test("a callback of a Record's method still gets drafts from its recipe", () => {
  const next = produce({ board: new Board({ items: List([1, 2]) }), log: List() }, (d) => {
    d.board.eachItem((item) => d.log.push(item));
  });
  expect(equals(next.log, List([1, 2]))).toBe(true);
});

describe("a registered class's method", () => {
  class Cart {
    items = List([{ n: 0 }]);
    names = Map({ a: 1 });
    run(code) {
      return code(this);
    }
  }
  valueType(Cart);

  test.each([
    (cart) => Object.assign(cart, { items: cart.items.push(1) }),
    (cart) => Object.assign(cart, { items: cart.items.pop() }),
    (cart) => Object.assign(cart, { names: cart.names.delete('a') }),
  ])("is refused if it takes a draft's answer for a collection", (code) => {
    expect(() => produce(new Cart(), (d) => void d.run(code))).toThrow(TypeError);
  });

  test('changes the draft', () => {
    const base = new Cart();
    const next = produce(base, (d) => {
      d.run((cart) => {
        for (const item of cart.items) item.n = cart.items.size;
        cart.names = cart.names.set('b', 2);
      });
    });
    expect([next.items.first().n, next.names.size, base.items.first().n]).toEqual([1, 2, 0]);
  });
});

/** A draft stands for its current value in every function. `draft-calls/table.ts` has the calls. */
import {
  applyPatch,
  assignTo,
  changedEntries,
  current,
  derived,
  diff,
  equals,
  fromJS,
  getIn,
  hash,
  isDraft,
  List,
  maxBy,
  memoize,
  merge,
  omit,
  original,
  Map as PMap,
  pick,
  produce,
  SortedMap,
  setIn,
  toJS,
  ValidationError,
  valueType,
  view,
} from 'varve';
import { installFormatters } from 'varve/devtools';
import { deserialize, serialize, stringifyJSON } from 'varve/json';
import { parsePatch, struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';
import { ENTRIES } from '../scripts/entries.js';
import { picture } from './draft-calls/picture.js';
import { HANDOVERS, isRow, leniently, Sheet, SUBJECTS, strictly } from './draft-calls/subjects.js';
import { BUILDERS, DETACHED, METHODS, OTHERS, PARTS } from './draft-calls/table.js';

/** Each exported function by name, and those that an export holds, such as `List.of` and `t.list`. */
async function exportedFunctions() {
  const names = new Map();
  for (const { specifier } of ENTRIES) {
    for (const [name, value] of Object.entries(await import(specifier))) {
      if (value.prototype instanceof Error || name.startsWith('Persistent')) continue;
      const members = Object.entries(value).map(([key, member]) => [`${name}.${key}`, member]);
      for (const [label, member] of [[name, value], ...members]) {
        if (typeof member === 'function') names.set(label, member);
      }
    }
  }
  return names;
}

const EXPORTS = await exportedFunctions();

function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

/** What each subject's recipe takes and gives when no call comes between. */
const UNDISTURBED = new Map(
  SUBJECTS.map((subject) => {
    const base = () => ({ x: subject.make() });
    const result = leniently(() => produce(base(), (root) => void subject.edit(root)));
    return [subject, { base: picture(base()), result: picture(result) }];
  }),
);

/** Makes the call in the middle of a subject's recipe, on the draft and on its current value. */
function faultOf(call, subject, { steps, hand }, isAmiss) {
  const { make, edit, key } = subject;
  const base = { x: make() };
  const path = [...steps, key];
  let fault: string | false | undefined;
  const recipe = (root) => {
    edit(root);
    const context = { base: hand(base), now: hand(current(root)), path, key: path[0] };
    const [expected, given] = [hand(current(root)), hand(root)].map((x) =>
      strictly(() => outcome(() => call(x, context))),
    );
    const drawn = picture(given, (object, isDraft) => {
      fault ||= !(given instanceof Error) && isAmiss(object, isDraft);
    });
    if (drawn !== picture(expected)) fault = `gave ${drawn}, not ${picture(expected)}`;
  };
  const result = leniently(() => produce(base, recipe));
  const undisturbed = UNDISTURBED.get(subject);
  if (picture(base) !== undisturbed.base) return 'changed the base';
  return picture(result) === undisturbed.result ? fault : 'changed the draft';
}

function* faultsOfSubjects(f, call, isAmiss) {
  for (const subject of SUBJECTS) {
    for (const handover of HANDOVERS) {
      const fault = faultOf((x, context) => call(f, x, context), subject, handover, isAmiss);
      if (fault) yield `${call} on ${subject.name} ${handover.name}: ${fault}`;
    }
  }
}

/** Makes each argument of the call a draft in turn: paths, options, patches and all. */
function* faultsOfArguments(f, call) {
  for (const { make, key } of SUBJECTS.filter(({ name }) =>
    /^an untouched (List|Map)$/.test(name),
  )) {
    const x = make();
    const drawnBy = (g) =>
      picture(outcome(() => call(g, x, { base: x, now: x, path: [key], key })));
    const expected = drawnBy(f);
    for (const position of [0, 1, 2, 3]) {
      let drawn = '';
      produce([], (root) => {
        const drafted = (arg, at) => (at === position ? root[root.push(arg) - 1] : arg);
        drawn = drawnBy((...args) => f(...args.map(drafted)));
      });
      if (drawn !== expected) yield `${call}, argument ${position}: gave ${drawn}, not ${expected}`;
    }
  }
}

const rowsOf = (table) =>
  Object.entries(table).map(([name, calls]) => [name, EXPORTS.get(name), calls]);

test('the table has every exported function', () => {
  const listed = [DETACHED, PARTS, BUILDERS].flatMap(Object.keys).concat(OTHERS);
  expect(new Set(listed)).toEqual(new Set(EXPORTS.keys()));
});

describe.each([
  ['holds no draft', rowsOf(DETACHED), (_, isDraft) => isDraft && 'holds a draft'],
  [
    'holds drafts',
    rowsOf(PARTS),
    (part, isDraft) => !isDraft && isRow(part) && 'holds a bare part',
  ],
  ['is a new value', [...rowsOf(BUILDERS), ...METHODS], () => false],
])('a result that %s', (_, rows, isAmiss) => {
  test.each(rows)('%s', (_name, f, calls) => {
    const faults = calls.flatMap((call) => [
      ...faultsOfSubjects(f, call, isAmiss),
      ...faultsOfArguments(f, call),
    ]);
    expect(faults.slice(0, 3)).toEqual([]);
  });
});

describe('diff', () => {
  test('gives the changes so far, with a List in the base', () => {
    const base = { todos: List([{ done: false }, { done: false }]) };
    produce(base, (draft) => {
      expect(diff(base, draft)).toEqual([]);
      draft.todos[1].done = true;
      expect(diff(base, draft)).toEqual([
        { op: 'replace', path: ['todos', 1, 'done'], value: true },
      ]);
    });
  });

  test('its operations outlive the recipe, and later writes leave them alone', () => {
    const base = { row: { tags: ['a'] } };
    const patches = [];
    produce(base, (draft) => {
      draft.row.tags.push('b');
      patches.push(diff({}, draft), diff([], [{ byRow: PMap([[draft.row, draft.row]]) }]));
      draft.row.tags.push('c');
    });
    const row = { tags: ['a', 'b'] };
    expect(applyPatch({}, patches[0])).toEqual({ row });
    expect(applyPatch([], patches[1])[0].byRow.toArray()).toEqual([[row, row]]);
  });

  test('a new value may still be cyclic', () => {
    const cyclic = [];
    cyclic.push(cyclic);
    expect(diff({}, { cyclic })[0].value).toBe(cyclic);
  });
});

describe('a write reaches the recipe', () => {
  const base = {
    byId: PMap({ a: { n: 0 }, b: { n: 0 } }),
    rows: List([{ n: 0 }]),
    plain: { a: { n: 0 } },
  };

  test.each([
    ['getIn', 'byId.a', (draft) => getIn(draft, 'byId.a')],
    ['pick', 'byId.a', (draft) => pick(draft.byId, 'a').get('a')],
    ['omit', 'byId.b', (draft) => omit(draft.byId, 'a').first()],
    ['maxBy', 'rows[0]', (draft) => maxBy(draft.rows, 'n')],
    ['toJS', 'rows[0]', (draft) => toJS(draft.rows)[0]],
    ['setIn', 'plain.a', (draft) => setIn(draft.plain, 'b', 1).a],
    ['merge', 'byId.a', (draft) => merge({}, draft.byId).a],
    [
      'applyPatch',
      'byId.a',
      (draft) => applyPatch(draft.byId, [{ op: 'remove', path: '/b' }]).get('a'),
    ],
  ])('through the result of %s', (_, path, partOf) => {
    const next = produce(base, (draft) => void partOf(draft).n++);
    expect([getIn(base, path), getIn(next, path)]).toEqual([{ n: 0 }, { n: 1 }]);
  });

  test('through assignTo', () => {
    const next = produce(base, (draft) => void assignTo(draft.plain.a, { n: 2 }, ['n']));
    expect([base.plain.a, next.plain.a]).toEqual([{ n: 0 }, { n: 2 }]);
  });
});

test("pick and omit on a Map's draft give Maps", () => {
  produce(SortedMap({ a: 1, b: 2 }), (draft) => {
    draft.set('c', 3);
    expect(`${pick(draft, 'c', 'a')}`).toBe('SortedMap { "a": 1, "c": 3 }');
    expect(`${omit(draft, 'a')}`).toBe('SortedMap { "b": 2, "c": 3 }');
  });
});

test("parsePatch removes a key from the map in a struct's draft", () => {
  const next = produce({ sheet: new Sheet({ a: 1 }) }, (draft) => {
    draft.sheet = parsePatch(draft.sheet, { prefs: { dark: null } });
  });
  expect(`${next.sheet.prefs}`).toBe('Map { "wide": true }');
});

test("serialize stores a SortedMap's draft as a SortedMap", () => {
  produce(SortedMap({ b: 2 }), (draft) => {
    expect(`${deserialize(serialize(draft.set('a', 1)))}`).toBe('SortedMap { "a": 1, "b": 2 }');
  });
});

test("fromJS gives a real List for a List's draft, and leaves its items plain", () => {
  produce({ rows: List([{ n: 0 }]) }, (draft) => {
    expect(fromJS(draft).get('rows').first()).toEqual({ n: 0 });
  });
});

test('changedEntries skips a child that was only read', () => {
  const base = PMap({ a: { n: 0 }, b: { n: 0 } });
  produce(base, (draft) => {
    draft.get('b').n = draft.get('a').n + 1;
    expect([...changedEntries(base, draft)].map(({ key }) => key)).toEqual(['b']);
  });
});

test('the writers and equals see what a struct will make of an assigned value', () => {
  const Place = struct('Place', { city: t.string, floor: t.optional(t.integer, 0) });
  const Person = struct('Person', { places: t.list(Place), tags: t.set(t.string) });
  produce(new Person({ places: [], tags: [] }), (draft) => {
    draft.places.push({ city: 'Oslo' });
    draft.tags = ['a', 'a'];
    expect(stringifyJSON([draft])).toBe('[{"places":[{"city":"Oslo","floor":0}],"tags":["a"]}]');
    expect(serialize([draft])).toBe(serialize([current(draft)]));
    expect(equals([draft], [current(draft)])).toBe(true);
  });
});

describe('a struct that is invalid for the moment', () => {
  const whileInvalid = (use) =>
    produce({ sheet: new Sheet({ a: 1 }) }, (draft) => {
      draft.sheet.count = -1;
      use(draft);
    });

  test('can be read and mended', () => {
    const next = whileInvalid((draft) => {
      expect(getIn(draft, 'sheet.twice')).toBe(-2);
      expect(stringifyJSON(draft)).toContain('"count":-1');
      draft.sheet = parsePatch(draft.sheet, { count: 3 });
    });
    expect(next.sheet.count).toBe(3);
  });

  test.each([
    ['parsePatch', (sheet) => parsePatch(sheet, { a: 2 })],
    ['setIn', (sheet) => setIn(sheet, 'a', 2)],
    ['merge', (sheet) => merge(sheet, { a: 2 })],
    ['applyPatch', (sheet) => applyPatch(sheet, [{ op: 'replace', path: '/a', value: 2 }])],
    ['diff', (sheet) => diff(0, sheet)[0].value],
  ])('does not reach the result by way of %s', (_, copy) => {
    const recipe = (draft) => {
      draft.sheet = copy(draft.sheet);
    };
    expect(() => whileInvalid(recipe)).toThrow(ValidationError);
  });
});

describe('no cache keeps what it learnt from a draft', () => {
  test('memoize, also where the draft lies inside an argument', () => {
    const rowOf = memoize(({ state }) => state.row);
    const base = { row: { n: 0 } };
    const next = produce(base, (state) => void rowOf({ state }));
    expect(rowOf({ state: next })).toBe(base.row);
    expect(produce(base, (state) => void rowOf({ state }).n++)).toEqual({ row: { n: 1 } });
    expect(base.row.n).toBe(0);
  });

  test('derived', () => {
    const sizeOf = derived((list) => list.length);
    produce([], (draft) => {
      expect([sizeOf(draft), draft.push(1), sizeOf(draft)]).toEqual([0, 1, 1]);
    });
  });

  test('hash, on a large List that holds one', () => {
    const numbers = List(Array(1000).keys());
    produce(List(), (draft) => {
      const holder = numbers.push(draft);
      hash(holder);
      draft.push(1);
      expect(hash(holder)).toBe(hash(numbers.push(List([1]))));
    });
  });
});

describe('the console formatter', () => {
  installFormatters();
  const [formatter] = globalThis.devtoolsFormatters;
  const ended = ['span', {}, '[A draft whose recipe has ended]'];

  test('shows an open draft as its value', () => {
    produce(List([1]), (draft) => {
      draft.push(2);
      expect(formatter.header(draft)).toEqual(['span', {}, 'List(2) [1, 2]']);
      expect(formatter.body(draft)).toEqual(formatter.body(List([1, 2])));
    });
  });

  test.each([[{}], [[]], [new Map()], [List([1])], [PMap({ a: 1 })], [new Sheet({ a: 1 })]])(
    'says that a draft has ended (%#)',
    (base) => {
      const drafts = [];
      produce(base, (draft) => void drafts.push(draft));
      const [draft] = drafts;
      expect([formatter.header(draft), formatter.body(draft)]).toEqual([ended, ended]);
      expect(formatter.hasBody(draft)).toBe(false);
      expect(formatter.header(List(drafts))[2]).toBe(`List(1) [${ended[2]}]`);
    },
  );
});

test('a view refuses a draft', () => {
  for (const base of [PMap({ a: 1 }), SortedMap({ a: 1 })]) {
    produce(base, (draft) => {
      expect(() => view().list()(draft)).toThrow('got a draft: pass current(draft)');
    });
  }
});

test('isDraft and original tell a draft from its value', () => {
  for (const { make, name } of SUBJECTS.filter(({ name }) => name.startsWith('an untouched'))) {
    const x = make();
    produce({ x }, (root) => {
      expect([isDraft(root.x), isDraft(x), original(root.x) === x], name).toEqual([
        true,
        false,
        true,
      ]);
    });
  }
});

test('valueType reads its options from a draft', () => {
  class Tag {}
  produce({ name: 'Tag' }, (options) => void valueType(Tag, options));
  expect(serialize(new Tag())).toContain('"Tag"');
});

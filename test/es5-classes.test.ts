/** Subclasses of structs and Records, as TypeScript and Babel compile them to ES5. */
import { createRequire } from 'node:module';
import { Record, ValidationError } from 'varve';
import { deserialize, serialize } from 'varve/json';
import { struct, t } from 'varve/struct';
import { describe, expect, test } from 'vitest';

const require = createRequire(import.meta.url);

const SOURCE = `
  class Task extends Base {
    get loud() { return this.title.toUpperCase(); }
  }
  class Chore extends Task {
    constructor(fields) { super(fields || { title: 'sweep' }); }
  }`;

const byBabel = (loose) =>
  require('@babel/core').transformSync(SOURCE, {
    configFile: false,
    plugins: [[require('@babel/plugin-transform-classes'), { loose }]],
  }).code;

const COMPILERS = {
  TypeScript: () => require('typescript-5').transpile(SOURCE, { target: 'es5' }),
  Babel: () => byBabel(false),
  'Babel in loose mode': () => byBabel(true),
};

describe.each(Object.entries(COMPILERS))('compiled by %s', (_, compile) => {
  function subclassesOf(Base) {
    const code = compile();
    expect(code).not.toMatch(/class \w+ extends/);
    return new Function('Base', `${code}; return { Task, Chore };`)(Base);
  }

  test.each([
    ['struct', struct('Task', { title: t.string })],
    ['Record', Record({ title: '' }, 'Task')],
  ])('a subclass of a %s makes its own instances', (_, Base) => {
    const { Task, Chore } = subclassesOf(Base);
    const task = new Task({ title: 'a' });
    const copies = [
      task,
      task.set('title', 'b'),
      new Task(task),
      deserialize(serialize(task), { types: [Task] }),
    ];
    for (const copy of copies) expect(Object.getPrototypeOf(copy)).toBe(Task.prototype);
    expect(task.loud).toBe('A');
    expect(Object.isFrozen(task)).toBe(true);
    expect(new Chore()).toBeInstanceOf(Chore);
    expect(new Chore().loud).toBe('SWEEP');
    expect(() => new Task({ titel: 'a' })).toThrow(ValidationError);
  });

  test('a struct takes them in a field, and parses them', () => {
    const { Task } = subclassesOf(struct('Task', { title: t.string }));
    const task = new Task({ title: 'a' });
    expect(struct('Board', { task: Task }).of(task).task).toBe(task);
    expect(Task.parse({ title: 'a' })).toBeInstanceOf(Task);
  });
});

test('a plain call makes no subclass, whatever its `this`', () => {
  const Point = Record({ x: 0 });
  class Spot extends Point {}
  for (const self of [undefined, 1, { Point }, new Spot()]) {
    expect(Object.getPrototypeOf(Point.call(self, { x: 1 }))).toBe(Point.prototype);
  }
});

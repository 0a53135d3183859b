/** The values and the storage that the adapters' tests share. */
import { List, Map, Record, Set } from '#core';
import { struct, t } from '#struct';

export const Point = Record({ x: 0, y: 0 }, 'Point');

export class Task extends struct('Task', {
  title: t.string,
  due: t.date,
  tags: t.optional(t.set(t.string), []),
  note: t.optional(t.string),
}) {}

export const types = [Point, Task];

export const task = (title = 'write') => new Task({ title, due: new Date(5), tags: ['a'] });

/** Every kind of value and key that JSON alone would lose. */
export const rich = () =>
  Map([
    [7, task()],
    ['7', List([undefined, Number.NaN, 1n, { at: new Date(1) }])],
    [[0, 1], Set([Point({ x: 1 }), new Date(2)])],
    [Point(), null],
  ]);

/** A storage in memory. `fails(method, key)` decides which calls throw. */
export function memoryStorage(initial = {}, { async = false } = {}) {
  const texts = { ...initial };
  const storage = { texts, fails: () => false };
  const methods = {
    getItem: (key) => texts[key] ?? null,
    setItem: (key, text) => void Object.assign(texts, { [key]: text }),
    removeItem: (key) => void delete texts[key],
  };
  for (const [name, method] of Object.entries(methods)) {
    const call = (key, text) => {
      if (storage.fails(name, key)) throw new Error(`${name} failed`);
      return method(key, text);
    };
    storage[name] = async ? (key, text) => nextTask().then(() => call(key, text)) : call;
  }
  return storage;
}

export const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** Lets every chain of storage calls run to its end. */
export async function settled() {
  for (let turn = 0; turn < 50; turn++) await nextTask();
}

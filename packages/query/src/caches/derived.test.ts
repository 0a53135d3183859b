import { describe, expect, test, vi } from 'vitest';
import { Record } from '#core';
import { derived } from '../index.js';

describe('derived', () => {
  test('runs once for each instance, even a frozen one, whatever it gives', () => {
    const Box = Record({ n: 0 });
    for (const result of [undefined, false]) {
      const fn = vi.fn(() => result);
      const boxes = [Box({ n: 1 }), Box({ n: 1 })];
      expect([...boxes, ...boxes].map(derived(fn))).toEqual(Array(4).fill(result));
      expect(fn.mock.calls).toEqual(boxes.map((box) => [box]));
    }
  });

  test('caches no throw, and refuses a primitive', () => {
    const read = derived(vi.fn(() => 1).mockImplementationOnce(() => JSON.parse('')));
    const box = {};
    expect(() => read(box)).toThrow(SyntaxError);
    expect(read(box)).toBe(1);
    expect(() => read('text')).toThrow('Expected an object, got string');
    expect(() => derived()).toThrow(TypeError);
  });
});

import { expect, test, vi } from 'vitest';
import { COMPILE_AFTER, Warmup } from './code-generation.js';

test.each(['code', undefined])('a warm-up compiles once, after 16 uses, and gives %s', (code) => {
  const compile = vi.fn(() => code);
  const warmup = new Warmup(compile);
  for (let use = 0; use < COMPILE_AFTER; use++) expect(warmup.use(use)).toBeUndefined();
  expect(compile).not.toHaveBeenCalled();
  expect([warmup.use('17th'), warmup.use('18th'), warmup.skip()]).toEqual([code, code, code]);
  expect(compile.mock.calls).toEqual([['17th']]);
});

test('skip compiles at once, for later uses too', () => {
  const warmup = new Warmup(() => 'code');
  expect([warmup.skip(), warmup.use()]).toEqual(['code', 'code']);
});

/** The built package's use of memory, seen in processes of their own. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

function run(fixture, flags, ...args) {
  const file = fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url));
  // The timeout guards against a hang, which vitest cannot interrupt.
  const options = { encoding: 'utf8', timeout: 50_000 } as const;
  return JSON.parse(execFileSync(process.execPath, [...flags, file, ...args], options));
}

test('past each limit, the refusal fits in a 256 MB heap', () => {
  const outcomes = run('refusals.js', ['--max-old-space-size=256']);
  expect(outcomes).not.toEqual([]);
  expect(outcomes.filter(([, outcome]) => outcome !== 'LimitError')).toEqual([]);
});

test.each([
  'parseForm',
  'parseCSV',
  'parsePairs',
  'parseJSON',
  'parseJSONLines',
  'parseYAML',
  'parseYAMLDocuments',
  'deserialize',
  'unflattenPaths',
  'text paths',
])('%s takes many long, deep names in a 256 MB heap', (reader) => {
  const outcomes = run('deep-names.js', ['--max-old-space-size=256'], reader);
  expect(outcomes).not.toEqual([]);
  expect(outcomes.filter(({ outcome, expected }) => outcome !== expected)).toEqual([]);
});

test('a recipe on the deepest values fits on the stack', () => {
  // Code that is not yet optimized has the largest frames.
  const outcomes = run('deep-recipes.js', ['--no-opt']);
  expect(outcomes).not.toEqual([]);
  expect(outcomes.filter(([, outcome]) => outcome !== 1)).toEqual([]);
});

test('what was deleted, abandoned or evicted is collected', () => {
  // While the compiler works on a closure in the background, it holds all that the closure sees.
  const { held, control } = run('retention.js', ['--expose-gc', '--no-opt']);
  expect(control).toBeGreaterThan(10_000_000);
  expect(held.filter(([, bytes]) => bytes > 1_000_000)).toEqual([]);
});

// Each release's doc examples, as they stood in it, compile and run against today's package.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { examplesIn, runExample } from '../doc-examples.js';
import { COMPILERS, typeErrors } from '../type-errors.js';
import { RELEASES } from './releases.js';

describe.each(RELEASES)('the manual of $commit', ({ commit, folder }) => {
  const examples = examplesIn(folder);
  const scratch = resolve('.scratch/released-docs', commit);

  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  test.each(examples)('$name still shows what happens', (example) => runExample(example, scratch));

  test.concurrent.each(COMPILERS)('compiles with %s', async (compiler) => {
    expect(await typeErrors(examples, scratch, compiler)).toEqual([]);
  });
});

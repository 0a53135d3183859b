import { expectTypeOf, it } from 'vitest';
import { struct, t } from '#struct';
import { parsePairs } from './index.js';

class File extends struct('File', { name: t.string }) {}

it('types the result', () => {
  expectTypeOf(parsePairs('', { struct: File })).toEqualTypeOf<File>();
  expectTypeOf(parsePairs('').name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: no struct type
  parsePairs('', { struct: {} });
});

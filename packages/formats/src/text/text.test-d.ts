import { expectTypeOf, it } from 'vitest';
import { struct, t } from '#struct';
import { type FormatError, parseForm, parsePairs } from './index.js';

class File extends struct('File', { name: t.string }) {}

it('types the result', () => {
  expectTypeOf(parsePairs('', { struct: File })).toEqualTypeOf<File>();
  expectTypeOf(parsePairs('').name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: no struct type
  parsePairs('', { struct: {} });
});

it('takes a form in each shape that a platform has', () => {
  interface Query {
    [key: string]: undefined | string | Query | (string | Query)[];
  }
  expectTypeOf(parseForm({} as Query, { struct: File, checkboxes: false })).toEqualTypeOf<File>();
  parseForm({} as { getParts(): { string: string }[] }, { struct: File });
  parseForm(new URLSearchParams(), { struct: File });
  // @ts-expect-error: it must be awaited first
  parseForm(Promise.resolve({}), { struct: File });
  expectTypeOf<NonNullable<FormatError['issues']>[0]['path']>().toEqualTypeOf<
    readonly PropertyKey[]
  >();
});

/** People copy the manual's handler, so it must hold against any request. */
import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript-5';
import * as varve from 'varve';
import * as json from 'varve/json';
import * as structs from 'varve/struct';
import * as text from 'varve/text';
import { expect, test } from 'vitest';
import { examplesIn } from './doc-examples.js';

const ENTRIES = { varve, 'varve/json': json, 'varve/struct': structs, 'varve/text': text };

/** The example's `send`, once its own requests have made the first booking. */
function startHandler() {
  const { code } = examplesIn(join(import.meta.dirname, '..')).find(
    (example) =>
      example.name.includes('api-boundaries') && example.code.includes('function handle'),
  );
  const body = ts.transpile(code, { target: 'esnext', module: 'commonjs' });
  const run = new Function(
    'require',
    'exports',
    `return (async () => { ${body}; return send; })()`,
  );
  return run((name) => ENTRIES[name], {});
}

test.each([
  ['POST', ''],
  ['POST', 'guest_name=A&from=3&to=1'],
  ['POST', 'guest_name=A&guest_name=B&from=1&to=1'],
  ['POST', 'guest_name[a]=A&from=1&to=1e999'],
  ['POST', `guest_name${'[a]'.repeat(5000)}=1`],
  ['POST', new Uint8Array([0xff, 0xfe, 0])],
  ['PATCH', ''],
  ['PATCH', 'null'],
  ['PATCH', '{"to":1,"to":2}'],
  ['PATCH', '{"to":100000000000000000000}'],
  ['PATCH', '{"paid":null}'],
  ['PATCH', '['.repeat(100_000)],
  ['PATCH', new Uint8Array([0xff, 0xfe, 0])],
])('a bad %s gets a 400 with issues (%#)', async (method, body) => {
  const [status, issues] = await (await startHandler())(method, '/bookings/0', body);
  expect(status).toBe(400);
  expect(issues[0]).toEqual({ path: expect.any(Array), message: expect.any(String) });
});

test('no request throws, or marks a booking as paid', async () => {
  const send = await startHandler();
  const names = fc.constantFrom(
    'guest_name',
    'breakfast',
    'from',
    'to',
    'paid',
    'Paid',
    '__proto__',
    'to[0]',
    'a[',
  );
  const values = fc.oneof(
    fc.constantFrom('1', 'on', '%', '%ff', '', true, 2),
    fc.jsonValue({ maxDepth: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(names, values), { maxLength: 4 }), async (entries) => {
      const form = entries
        .map(
          ([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`,
        )
        .join('&');
      expect([201, 400]).toContain(
        (await send('POST', '/bookings', `guest_name=A&from=1&to=2&${form}`))[0],
      );
      expect([200, 400]).toContain((await send('GET', `/bookings?${form}`))[0]);
      expect([200, 400]).toContain(
        (await send('PATCH', '/bookings/0', JSON.stringify(Object.fromEntries(entries))))[0],
      );
    }),
  );
  const [, bookings] = await send('GET', '/bookings');
  expect(bookings.length).toBeGreaterThan(1);
  expect(bookings.filter(({ paid }) => paid)).toEqual([]);
});

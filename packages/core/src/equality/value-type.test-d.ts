import { ObjectId } from 'bson';
import dayjs, { type Dayjs } from 'dayjs';
import { DateTime } from 'luxon';
import { expectTypeOf, test } from 'vitest';
import { type FromJS, valueType } from '../index.js';

test('the callbacks know the instance and its data', () => {
  valueType(ObjectId, { toData: (id) => id.toHexString(), fromData: (hex) => new ObjectId(hex) });
  valueType(DateTime, {
    toData: (date) => date.toMillis(),
    fromData: (ms) => DateTime.fromMillis(ms),
  });
  valueType(dayjs, { toData: (date) => expectTypeOf(date).toEqualTypeOf<Dayjs>() });
  // @ts-expect-error: it does not make an ObjectId
  valueType(ObjectId, { toData: String, fromData: Number });
  // @ts-expect-error: only a leaf has an order of its own
  valueType(ObjectId, { compare: () => 0 });
  // @ts-expect-error: no class
  valueType(new ObjectId());
});

test("fromJS keeps the type of React's element, but not of data that looks like one", () => {
  interface Element {
    type: string;
    props: unknown;
    key: string | null;
  }
  expectTypeOf<FromJS<Element>>().toEqualTypeOf<Element>();
  expectTypeOf<FromJS<{ type: string; props: 1; key: string | null }>>().toHaveProperty('getIn');
});

/** A union of two structs with the tag `type`. */
import { struct, t } from '../src/index.js';

const Ping = struct('Ping', { version: t.oneOf(1), type: t.oneOf('ping') });

export const Paid = struct('Paid', {
  version: t.oneOf(1),
  type: t.oneOf('paid', 'settled'),
  amount: t.number,
  note: t.optional(t.string),
});

export const Event = t.union(Ping, Paid);

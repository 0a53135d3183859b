// Scenarios run in the order of their files. This one comes last, since its switch cannot be undone.
import { drawn, NAMES, once } from '../inputs.js';

export default function ({ varve: v, struct: { struct, t } }, compare) {
  const User = once(() => {
    v.disableCodeGeneration();
    return struct('User', { name: t.string, age: t.optional(t.integer, 0) });
  });
  const inputs = drawn(40, (r) => ({ name: r.pick(NAMES), age: r.pick([7, undefined, 'old']) }));
  compare('without generated code', inputs, {
    struct: (raw) => User().parse(raw).set('name', 'Eve'),
  });
}

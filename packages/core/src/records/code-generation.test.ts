import { afterEach, expect, test, vi } from 'vitest';
import { span } from '../../test/collections.js';
import { checkFields, ODD_FIELDS } from '../../test/record-fields.js';

afterEach(() => vi.unstubAllGlobals());

function watchFunction(construct = Reflect.construct) {
  const spy = vi.fn(construct);
  vi.stubGlobal('Function', new Proxy(Function, { construct: (type, args) => spy(type, args) }));
  return spy;
}

/** A copy of the library, since code generation is turned off for good. */
function freshLibrary() {
  vi.resetModules();
  return import('../index.js');
}

test.each(ODD_FIELDS)('a field may be called %j, before and after code is generated', (name) => {
  const spy = watchFunction();
  checkFields([name, 'other']);
  expect(spy.mock.results.map(({ type }) => type)).toEqual(['return', 'return', 'return']);
});

test('a very wide type works without generated code', () => {
  const spy = watchFunction();
  checkFields(span(0, 200).map((id) => `field${id}`));
  expect(spy).not.toHaveBeenCalled();
});

test('where eval is forbidden, it is tried once, and only for a type that is used often', async () => {
  const { Record } = await freshLibrary();
  const spy = watchFunction(() => {
    throw new EvalError('forbidden');
  });
  const use = (count) => {
    const Point = Record({ x: 0 });
    expect(span(0, count).map((x) => Point({ x }).x)).toEqual(span(0, count));
  };
  use(16);
  expect(spy).not.toHaveBeenCalled();
  use(40);
  use(40);
  expect(spy).toHaveBeenCalledOnce();
});

test('after disableCodeGeneration, every field name works and nothing is generated', async () => {
  const { disableCodeGeneration } = await freshLibrary();
  const fresh = await import('../../test/record-fields.js');
  const spy = watchFunction();
  disableCodeGeneration();
  fresh.checkFields(ODD_FIELDS);
  expect(spy).not.toHaveBeenCalled();
});

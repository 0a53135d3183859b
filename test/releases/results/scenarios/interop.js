import * as Immutable from 'immutable';
import { format } from 'pretty-format';
import { changed } from '../describe.js';
import { data, drawn, edited, pathInto } from '../inputs.js';

const inputs = drawn(60, (r) => {
  const a = data(r);
  return { a, b: r.chance(0.4) ? structuredClone(a) : edited(r, a), keys: pathInto(r, a) };
});

function memoryStorage(texts = {}) {
  return {
    texts,
    getItem: (key) => texts[key] ?? null,
    setItem: (key, text) => void Object.assign(texts, { [key]: text }),
    removeItem: (key) => void delete texts[key],
  };
}

export default function ({ varve: v, immutable, state, testing, devtools }, compare) {
  const Box = v.Record({ content: null }, 'Box');
  const types = [Box];
  const boxed = (value) => Box({ content: v.fromJS({ value, keys: new Set(Object.keys(value)) }) });

  compare('immutable', inputs, {
    fromImmutable: ({ a }) => immutable.fromImmutable(Immutable.fromJS(a)),
    toImmutable: ({ a }) => immutable.toImmutable(boxed(a).content),
    'there and back': ({ a }) => immutable.fromImmutable(immutable.toImmutable(boxed(a))),
    setIn: ({ a, keys }) => changed(Immutable.fromJS(a), (root) => v.setIn(root, keys, 1)),
    mergeDeep: ({ a, b }) => v.mergeDeep(Immutable.fromJS(a), b),
  });

  compare('state', inputs, {
    combineReducers({ a }) {
      const reducer = state.combineReducers({
        clicks: (count = 0, { type }) => count + (type === 'click'),
        saved: (saved = a) => saved,
      });
      return changed(reducer(undefined, { type: 'click' }), (root) => reducer(root, { type: 'x' }));
    },
    serializableCheck: ({ a }) =>
      [a, boxed(a), () => {}, v.List([Symbol('a')])].map(state.serializableCheck.isSerializable),
    devToolsSerialize({ a }) {
      const { replacer, reviver } = state.devToolsSerialize({ types });
      const text = JSON.stringify({ slice: boxed(a) }, replacer);
      return [text, JSON.parse(text, reviver)];
    },
    async persistStorage({ a }) {
      const storage = memoryStorage();
      const adapter = state.persistStorage(storage, { types });
      await adapter.getItem('app');
      await adapter.setItem('app', { state: { box: boxed(a), act() {} }, version: 1 });
      return [storage.texts, await state.persistStorage(storage, { types }).getItem('app')];
    },
    async 'persistStorage on damaged text'() {
      const storage = memoryStorage({ app: '{"varve":1,' });
      const errors = [];
      const adapter = state.persistStorage(storage, { onError: (error) => errors.push(error) });
      return [await adapter.getItem('app'), errors, storage.texts];
    },
    async persistTransform({ a }) {
      const transform = state.persistTransform({ types });
      await transform.protect(memoryStorage()).getItem('persist:app');
      const root = { box: boxed(a) };
      const stored = transform.in(root.box, 'box', root);
      return [stored, transform.out(stored, 'box')];
    },
  });

  compare('testing', inputs, {
    equalityTester: ({ a, b }) => [
      testing.equalityTester(boxed(a), boxed(b)),
      testing.equalityTester(v.Map(a), a),
      testing.equalityTester(a, b),
    ],
    snapshotSerializer: ({ a }) => format(boxed(a), { plugins: [testing.snapshotSerializer] }),
  });

  compare('devtools', inputs, {
    installFormatters({ a }) {
      devtools.installFormatters();
      return globalThis.devtoolsFormatters.map((formatter) => [
        formatter.header(a),
        formatter.header(v.fromJS(a)),
        formatter.hasBody(v.fromJS(a)),
        formatter.body(boxed(a)),
      ]);
    },
  });
}

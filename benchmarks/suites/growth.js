import { varve } from '../contenders/index.js';
import { methodList, methodMap } from '../contenders/shared.js';
import { count, KEY_KINDS, range } from '../harness/data.js';
import { itemCase, spliceCase } from './list.js';
import { OPERATIONS as MAP } from './map.js';
import { OPERATIONS as HARD } from './map-hard.js';

export const title = 'Growth';
export const about =
  'The cost for one entry, splice or edit, as the size grows. Map keys are short strings. A flat row ' +
  'is linear in all; what rises is mostly cache misses and garbage collection.';
export const isBrief = true;
export const layout = 'sizes';

export const contenders = { varve: varve('growth') };

const SIZES = [1000, 10_000, 100_000, 1_000_000];
const rows = (size) => range(size, (n) => ({ id: n >> 1, kind: `kind ${n % 100}` }));

const onMap = (prepare) => (lib, size) =>
  prepare(methodMap(lib.Map), KEY_KINDS['short string'](size));
const onList = (makeCase, operation) => (lib, size) =>
  makeCase(operation, size)(methodList(lib.List));

function onRows(query) {
  return (lib, size) => {
    const items = rows(size);
    return { digest: () => size, run: () => query(lib, items) };
  };
}

const WORK = {
  'Map get': onMap(MAP.get),
  'Map update': onMap(MAP.update),
  'Map insert': onMap(MAP.insert),
  'Map delete': onMap(HARD.delete),
  'Map iterate': onMap(MAP.iterate),
  'List get': onList(itemCase, 'get'),
  'List set': onList(itemCase, 'set'),
  'List push': onList(itemCase, 'push'),
  'List insert': onList(spliceCase, 'insert'),
  'produce, one edit': ({ produce, Map, List }, size) => {
    const state = { byId: Map(rows(size).entries()), log: List(range(size)) };
    const edit = (n) =>
      produce(state, ({ byId, log }) => {
        byId.get((n * 7919) % size).kind = 'edited';
        log.push(n);
      });
    return { operations: 1000, digest: () => size, run: () => range(1000, edit) };
  },
  fromJS: onRows((lib, items) => lib.fromJS(items)),
  uniq: onRows((lib, items) => lib.uniq(items)),
  groupBy: onRows((lib, items) => lib.groupBy(items, 'kind')),
  parseCSV(lib, size) {
    const text = `id,kind,note\n${range(size, (n) => `${n},kind ${n % 100},"a, b"`).join('\n')}`;
    return size <= 100_000 && { run: () => lib.parseCSV(text).size };
  },
};

export const cases = Object.entries(WORK).flatMap(([operation, prepare]) =>
  SIZES.map((size) => ({
    group: `Growth, ${operation}`,
    name: count(size),
    prepare(lib) {
      const work = prepare(lib, size);
      return work && { operations: size, ...work };
    },
  })),
);

import { drafts, immutable, native, varve } from '../contenders/index.js';
import { KEY_KINDS, randomSource, range, received } from '../harness/data.js';

export const title = 'A whole state container';
export const about =
  'For one action on 10,000 entities: 60% updates, 20% inserts and 20% deletes. After each, selectors ' +
  'read 20 entities, and after every 50th one scans them all. All 300 states are kept for undo; ' +
  '`memory` is what each adds.';

export const contenders = {
  varve: varve('store'),
  Immutable: immutable('store'),
  Immer: drafts('Immer'),
  Mutative: drafts('Mutative'),
  spreads: native('store'),
};

const ENTITIES = 10_000;
const ACTIONS = 300;

const entityOf = (id, n) => ({ id, title: `Task ${n}`, done: n % 3 === 0, priority: n % 5 });

function scenario() {
  const random = randomSource(5);
  const ids = KEY_KINDS.UUID(ENTITIES + ACTIONS);
  const live = ids.slice(0, ENTITIES);
  const entities = Object.fromEntries(live.map((id, n) => [id, entityOf(id, n)]));
  const actions = range(ACTIONS, (n) => {
    const roll = random(5);
    const visible = range(20, () => live[random(live.length)]);
    if (roll > 1) return ['toggle', live[random(live.length)], visible];
    if (roll === 1) return ['remove', live.splice(random(live.length), 1)[0], visible];
    live.push(ids[ENTITIES + n]);
    return ['insert', entityOf(live.at(-1), n), visible];
  });
  return [{ filter: 'all', entities }, actions];
}

function prepare(lib) {
  const [initial, actions] = scenario();
  return {
    operations: ACTIONS,
    fresh: () => lib.from(received(initial)),
    digest: ({ history, seen }) => [seen, lib.countDone(history[0]), lib.countDone(history.at(-1))],
    run(state) {
      const history = [];
      let seen = 0;
      for (const [type, payload, visible] of actions) {
        history.push(state);
        state = lib[type](state, payload);
        for (const id of visible) if (lib.isDone(state, id)) seen++;
        if (history.length % 50 === 0) seen += lib.countDone(state);
      }
      return { history, seen };
    },
  };
}

export const cases = [
  { group: 'State container', name: 'time', prepare },
  {
    group: 'State container memory',
    name: 'retained',
    prepare: (lib) => ({ ...prepare(lib), memory: true }),
  },
];

import jsan from 'jsan';
import { equals, Map } from 'varve';
import { devToolsSerialize } from 'varve/state';
import { afterEach, expect, test, vi } from 'vitest';
import { devtools } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

afterEach(() => vi.unstubAllGlobals());

/** The state after a jump back to the first one, through a stand-in for the browser extension. */
function afterTimeTravel(first, serialize) {
  let sent: string;
  let deliver: (message: object) => void;
  const connect = (options) => ({
    init(state) {
      sent = jsan.stringify(state, options.serialize?.replacer, undefined, !!options.serialize);
    },
    send() {},
    subscribe(listener) {
      deliver = listener;
    },
  });
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect } });
  const store = createStore(devtools(() => first, { enabled: true, serialize }));
  store.setState({ names: Map() });
  deliver({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE' }, state: sent });
  return store.getState();
}

test("Zustand's time travel brings our values back, given devToolsSerialize", () => {
  const first = { names: Map([[7, 'Ada']]) };
  expect(equals(afterTimeTravel(first, devToolsSerialize()), first)).toBe(true);
  expect(afterTimeTravel(first, undefined)).toEqual({ names: { 7: 'Ada' } });
});

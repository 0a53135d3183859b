import type { Store } from '@reduxjs/toolkit';
import { type ReactElement, useState } from 'react';
import { Provider } from 'react-redux';
import { MANY, manyMessages } from '../many-messages.js';
import type { Inbox } from '../model.js';
import { createStore, type State } from '../store.js';
import { App } from './app.js';

interface Session {
  readonly received: Inbox;
  readonly store: Store<State>;
}

function unsavedSession(received: Inbox): Session {
  return { received, store: createStore(received, false) };
}

/** Switches between the saved inbox and a large one, which is never saved. */
export function Root({ saved }: { saved: Session }): ReactElement {
  const [session, setSession] = useState(saved);
  const isLarge = session !== saved;

  return (
    <Provider store={session.store}>
      <App received={session.received}>
        <label>
          <input
            type="checkbox"
            checked={isLarge}
            onChange={() =>
              setSession(isLarge ? saved : unsavedSession(manyMessages(saved.received)))
            }
          />
          {MANY.toLocaleString('en')} messages, not saved
        </label>
      </App>
    </Provider>
  );
}

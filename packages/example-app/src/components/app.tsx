import type { ReactElement } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import type { Inbox } from '../model.js';
import { noticeChanged, type State } from '../store.js';
import { Changes } from './changes.js';
import { Row } from './row.js';
import { Toolbar } from './toolbar.js';

export function App({ received }: { received: Inbox }): ReactElement {
  const dispatch = useDispatch();
  const inbox = useSelector((state: State) => state.inbox.present);
  const notice = useSelector((state: State) => state.notice);
  const { messages } = inbox;

  return (
    <>
      <header>
        <div>
          <h1>Webhook inbox</h1>
          <p role="status">
            {messages.size} messages, {messages.count((message) => !message.read)} unread
          </p>
        </div>
        <Toolbar />
      </header>
      {notice && (
        <div className="notice">
          <p role="alert">{notice}</p>
          <button type="button" onClick={() => dispatch(noticeChanged(''))}>
            Dismiss
          </button>
        </div>
      )}
      <main>
        <ul className="card" aria-label="Messages">
          {Array.from(messages.values(), (message) => (
            <Row key={message.id} message={message} />
          ))}
        </ul>
        <Changes before={received} after={inbox} />
      </main>
    </>
  );
}

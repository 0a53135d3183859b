import { type ReactElement, type ReactNode, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import type { Inbox } from '../model.js';
import { shownMessages, unreadCount } from '../selectors.js';
import { noticeChanged, type State } from '../store.js';
import { Changes } from './changes.js';
import { LastEdit } from './last-edit.js';
import { Messages } from './messages.js';
import { Toolbar } from './toolbar.js';

export function App({
  received,
  children,
}: {
  received: Inbox;
  children: ReactNode;
}): ReactElement {
  const dispatch = useDispatch();
  const inbox = useSelector((state: State) => state.inbox.present);
  const notice = useSelector((state: State) => state.notice);
  const [isUnreadOnly, setUnreadOnly] = useState(false);
  const [typed, setTyped] = useState('');
  const search = typed.trim().toLowerCase();
  const shown = useSelector((state: State) => {
    const { messages, senders } = state.inbox.present;
    return shownMessages(messages, { senders, search, isUnreadOnly });
  });
  const unread = useSelector((state: State) => unreadCount(state.inbox.present.messages));

  return (
    <>
      <header>
        <div>
          <h1>Webhook inbox</h1>
          <p role="status">
            {inbox.messages.size} messages, {unread} unread{search && `, ${shown.size} found`}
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
      <div className="options">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search titles and senders"
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <label>
          <input
            type="checkbox"
            checked={isUnreadOnly}
            onChange={() => setUnreadOnly(!isUnreadOnly)}
          />
          Unread only
        </label>
        {children}
        <LastEdit />
      </div>
      <main>
        <Messages messages={shown} search={search} />
        <Changes before={received} after={inbox} />
      </main>
    </>
  );
}

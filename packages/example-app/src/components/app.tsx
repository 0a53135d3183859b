import { type ReactElement, type ReactNode, useState } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import type { Inbox } from '../model.js';
import { allMessages, unreadCount, unreadMessages } from '../selectors.js';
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
  const select = isUnreadOnly ? unreadMessages : allMessages;
  const shown = useSelector((state: State) => select(state.inbox.present.messages));
  const unread = useSelector((state: State) => unreadCount(state.inbox.present.messages));

  return (
    <>
      <header>
        <div>
          <h1>Webhook inbox</h1>
          <p role="status">
            {inbox.messages.size} messages, {unread} unread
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
        <Messages messages={shown} />
        <Changes before={received} after={inbox} />
      </main>
    </>
  );
}

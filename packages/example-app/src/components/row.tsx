import { type FunctionComponent, memo } from 'react';
import { useDispatch } from 'react-redux';
import { toggled } from '../inbox-slice.js';
import type { Shown } from '../selectors.js';
import { Labels } from './labels.js';
import { SenderName } from './sender-name.js';

const day = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });

// An edit leaves every other message the same object, so `memo` needs no comparer.
export const Row: FunctionComponent<Shown> = memo(function Row({ message, senderName }) {
  const dispatch = useDispatch();
  const { id, event, headline, topic, repository, senderLogin, read, starred } = message;

  return (
    <li className={read ? 'row read' : 'row'} aria-label={headline}>
      <input
        type="checkbox"
        title="Read"
        aria-label={`Read: ${headline}`}
        checked={read}
        onChange={() => dispatch(toggled({ id, flag: 'read' }))}
      />
      <div>
        <h2>{topic.title}</h2>
        <p>
          <span className={event}>{headline}</span> by{' '}
          <SenderName login={senderLogin} name={senderName} /> in {repository.fullName}
        </p>
      </div>
      <Labels message={message} />
      <time dateTime={topic.updatedAt.toISOString()}>{day.format(topic.updatedAt)}</time>
      <button
        type="button"
        className="star"
        aria-label={`Star: ${headline}`}
        aria-pressed={starred}
        onClick={() => dispatch(toggled({ id, flag: 'starred' }))}
      >
        {starred ? '★' : '☆'}
      </button>
    </li>
  );
});

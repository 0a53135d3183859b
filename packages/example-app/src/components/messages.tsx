import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useRef } from 'react';
import type { List } from 'varve';
import type { Message } from '../model.js';
import { Row } from './row.js';

/** The same as in `style.css`. */
const ROW_HEIGHT = 64;
/** Enough that a small inbox is on the page whole. */
const OVERSCAN = 30;

/** Only the rows in sight, and those near them, are rendered. */
export function Messages({ messages }: { messages: List<Message> }): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: messages.size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  });
  const items = virtualizer.getVirtualItems();
  const first = items[0]?.index ?? 0;

  return (
    <div className="card scroller" ref={scroller}>
      <ul
        aria-label="Messages"
        style={{ height: virtualizer.getTotalSize(), paddingTop: first * ROW_HEIGHT }}
      >
        {Array.from(messages.slice(first, first + items.length), (message) => (
          <Row key={message.id} message={message} />
        ))}
      </ul>
    </div>
  );
}

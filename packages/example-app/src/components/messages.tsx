import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { List } from 'varve';
import type { Shown } from '../selectors.js';
import { Row } from './row.js';

/** The same as in `style.css`. */
const ROW_HEIGHT = 64;
/** Enough that a small inbox is on the page whole. */
const OVERSCAN = 30;

/** Only the rows in sight, and those near them, are rendered. */
export function Messages({
  messages,
  search,
}: {
  messages: List<Shown>;
  search: string;
}): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: messages.size,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  });
  const items = virtualizer.getVirtualItems();
  const first = items[0]?.index ?? 0;

  // Each new search starts at the top.
  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, 0);
  }, [search]);

  return (
    <div className="card scroller" ref={scroller}>
      <ul
        aria-label="Messages"
        style={{ height: virtualizer.getTotalSize(), paddingTop: first * ROW_HEIGHT }}
      >
        {Array.from(messages.slice(first, first + items.length), (shown) => (
          <Row key={shown.message.id} {...shown} />
        ))}
      </ul>
      {messages.size === 0 && <p className="empty">No messages to show.</p>}
    </div>
  );
}

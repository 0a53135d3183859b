import { type ReactElement, useEffect } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { allRead, redone, undone } from '../inbox-slice.js';
import type { State } from '../store.js';

export function Toolbar(): ReactElement {
  const dispatch = useDispatch();
  const { past, future } = useSelector((state: State) => state.inbox);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (event.key.toLowerCase() !== 'z' || !(event.ctrlKey || event.metaKey)) return;
      // Text that is being typed has its own undo.
      const { target } = event;
      const isTextBox = target instanceof HTMLInputElement && target.type !== 'checkbox';
      if (isTextBox && target.value) return;
      event.preventDefault();
      dispatch(event.shiftKey ? redone() : undone());
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [dispatch]);

  // Unlike `disabled`, `aria-disabled` lets a button keep the keyboard's focus.
  return (
    <div className="toolbar">
      <button type="button" aria-disabled={past.size === 0} onClick={() => dispatch(undone())}>
        Undo <span className="count">{past.size}</span>
      </button>
      <button type="button" aria-disabled={future.size === 0} onClick={() => dispatch(redone())}>
        Redo <span className="count">{future.size}</span>
      </button>
      <button type="button" className="primary" onClick={() => dispatch(allRead())}>
        Mark all read
      </button>
    </div>
  );
}

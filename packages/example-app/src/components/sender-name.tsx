import { type KeyboardEvent, type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useDispatch } from 'react-redux';
import { senderRenamed } from '../inbox-slice.js';

/** A click turns the name into a text box. Enter, or leaving the box, renames; Escape does not. */
export function SenderName({ login, name }: { login: string; name: string }): ReactElement {
  const dispatch = useDispatch();
  const [isEditing, setEditing] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  function finish(typed: string): void {
    setEditing(false);
    if (typed.trim()) dispatch(senderRenamed({ login, name: typed.trim() }));
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const { key, currentTarget: input, nativeEvent } = event;
    if (nativeEvent.isComposing || (key !== 'Enter' && key !== 'Escape')) return;
    // Otherwise this Enter would also press the button that gets the focus.
    event.preventDefault();
    if (key === 'Escape') input.value = name;
    flushSync(() => input.blur());
    button.current?.focus();
  }

  return isEditing ? (
    <input
      // biome-ignore lint/a11y/noAutofocus: it takes the place of the button that had the focus
      autoFocus
      className="sender"
      aria-label={`New name for ${login}`}
      defaultValue={name}
      maxLength={20}
      onFocus={(event) => event.target.select()}
      onBlur={(event) => finish(event.target.value)}
      onKeyDown={onKeyDown}
    />
  ) : (
    <button
      ref={button}
      type="button"
      className="sender"
      title="Rename"
      aria-label={`Rename ${name}`}
      onClick={() => setEditing(true)}
    >
      {name}
    </button>
  );
}

import { type ReactElement, useRef } from 'react';
import { useDispatch } from 'react-redux';
import { labelAdded, labelRemoved } from '../inbox-slice.js';
import type { Message } from '../model.js';

export function Labels({ message }: { message: Message }): ReactElement {
  const dispatch = useDispatch();
  const input = useRef<HTMLInputElement>(null);
  const { id, headline, topic } = message;

  function add(form: FormData): void {
    const name = String(form.get('name')).trim();
    if (name) dispatch(labelAdded({ id, name }));
  }

  function remove(name: string): void {
    dispatch(labelRemoved({ id, name }));
    // The focused button is about to go.
    input.current?.focus();
  }

  return (
    <form className="labels" action={add}>
      {topic.labels.toArray().map(({ name, color }) => (
        <button
          key={name}
          type="button"
          style={{ background: `#${color}22`, borderColor: `#${color}66` }}
          aria-label={`Remove label ${name}`}
          onClick={() => remove(name)}
        >
          {name} ×
        </button>
      ))}
      <input
        ref={input}
        name="name"
        aria-label={`Add label: ${headline}`}
        placeholder="+ label"
        autoComplete="off"
        maxLength={20}
      />
    </form>
  );
}

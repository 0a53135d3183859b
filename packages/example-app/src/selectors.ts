import { desc, type Map, view } from 'varve';
import { noteFiltered } from './last-edit.js';
import type { Message, Sender } from './model.js';

/** A message, with the name of its sender. */
export interface Shown {
  readonly message: Message;
  readonly senderName: string;
}

interface Inputs {
  readonly senders: Map<string, Sender>;
  /** In lower case. */
  readonly search: string;
  readonly isUnreadOnly: boolean;
}

function matches({ message, senderName }: Shown, search: string): boolean {
  const hasIt = (text: string) => text.toLowerCase().includes(search);
  return !search || hasIt(message.topic.title) || hasIt(senderName) || hasIt(message.headline);
}

// The view remembers which sender each message asked for, so a rename runs only that sender's messages.
export const shownMessages = view<Message>()
  .using<Inputs>()
  .map((message, _id, { senders }): Shown => {
    const { senderLogin } = message;
    return { message, senderName: senders.get(senderLogin)?.name ?? senderLogin };
  })
  .filter((shown, _id, { search, isUnreadOnly }) => {
    noteFiltered(shown.message);
    return !(isUnreadOnly && shown.message.read) && matches(shown, search);
  })
  .sortBy(desc('message.topic.updatedAt'))
  .list();

export const unreadCount = view<Message>()
  .filter((message) => !message.read)
  .count();

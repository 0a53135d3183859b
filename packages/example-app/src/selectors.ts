import { desc, view } from 'varve';
import { noteFiltered } from './last-edit.js';
import type { Message } from './model.js';

function newestFirst(isShown: (message: Message) => boolean) {
  return view<Message>()
    .filter((message) => {
      noteFiltered(message);
      return isShown(message);
    })
    .sortBy(desc('topic.updatedAt'))
    .list();
}

// A view works only on what changed, so each choice of the user has one of its own.
export const allMessages = newestFirst(() => true);
export const unreadMessages = newestFirst((message) => !message.read);

export const unreadCount = view<Message>()
  .filter((message) => !message.read)
  .count();

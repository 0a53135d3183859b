import { indexBy } from 'varve';
import { Inbox, type Message } from './model.js';

export const MANY = 100_000;
const MINUTE = 60_000;

/** An inbox of copies of the received messages, each about a topic of its own. */
export function manyMessages(received: Inbox): Inbox {
  const models = [...received.messages.values()];
  const newest = Number(models[0]?.topic.updatedAt);
  const copies = Array.from({ length: MANY }, (_, index) =>
    (models[index % models.length] as Message).mergeIn(['topic'], {
      id: index + 1,
      number: index + 1,
      updatedAt: new Date(newest - index * MINUTE),
    }),
  );
  return new Inbox({ messages: indexBy(copies, 'id') });
}

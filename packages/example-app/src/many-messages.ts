import { indexBy } from 'varve';
import { Inbox, type Message } from './model.js';
import { sendersOf } from './senders.js';

export const MANY = 100_000;
const SENDERS = 1000;
/** How many messages in a row have the same sender. */
const RUN = 2;
const MINUTE = 60_000;

/** An inbox of copies of the received messages, each about a topic of its own. */
export function manyMessages(received: Inbox): Inbox {
  const models = [...received.messages.values()];
  const newest = Number(models[0]?.topic.updatedAt);
  const copies = Array.from({ length: MANY }, (_, index) => {
    const model = models[index % models.length] as Message;
    return model.merge({
      senderLogin: `user-${(Math.floor(index / RUN) % SENDERS) + 1}`,
      topic: model.topic.merge({
        id: index + 1,
        number: index + 1,
        updatedAt: new Date(newest - index * MINUTE),
      }),
    });
  });
  const messages = indexBy(copies, 'id');
  return new Inbox({ messages, senders: sendersOf(messages) });
}

import type { Map } from 'varve';
import type { Migrate } from 'varve/json';
import type { Message, Sender } from './model.js';
import { sendersOf } from './senders.js';

/** Opens the older form of a saved inbox, in which each message holds its own sender. */
export const migrate: Migrate = (typeName, fields) => {
  if (typeName === 'Sender' && !('name' in fields)) return { ...fields, name: fields.login };
  if (typeName === 'Message' && 'sender' in fields) {
    const { sender, ...rest } = fields;
    return { ...rest, senderLogin: (sender as Sender).login };
  }
  if (typeName === 'Inbox' && !('senders' in fields)) {
    return { ...fields, senders: sendersOf(fields.messages as Map<string, Message>) };
  }
  return fields;
};

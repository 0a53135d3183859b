import { Map } from 'varve';
import { type Message, Sender } from './model.js';

/** The senders of these messages, by login. Each is named after its login at first. */
export function sendersOf(messages: Map<string, Message>): Map<string, Sender> {
  const logins = new Set(Array.from(messages.values(), (message) => message.senderLogin));
  return Map(Array.from(logins, (login) => [login, new Sender({ login, name: login })] as const));
}

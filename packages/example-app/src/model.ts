import { struct, t, typesIn } from 'varve/struct';

// Loose keys let GitHub's `full_name` fill `fullName`. Keys that are not listed are dropped.
const loose = { keys: 'loose' } as const;

const color = t.check(t.string, (text) => /^[\da-f]{6}$/i.test(text), 'expected six hex digits');

export class Label extends struct('Label', {
  name: t.string,
  color: t.optional(color, '0f766e'),
}) {}

class Repository extends struct('Repository', { fullName: t.string }, loose) {}

/** The user may change the `name`. Messages refer to the `login`. */
export class Sender extends struct('Sender', { login: t.string, name: t.string }) {}

/** The issue or pull request that a message is about. */
class Topic extends struct(
  'Topic',
  {
    id: t.integer,
    number: t.integer,
    title: t.string,
    updatedAt: t.date,
    labels: t.optional(t.list(Label), []),
  },
  loose,
) {}

export class Message extends struct('Message', {
  event: t.oneOf('issues', 'pull_request'),
  action: t.string,
  repository: Repository,
  senderLogin: t.string,
  topic: Topic,
  read: t.optional(t.boolean, false),
  starred: t.optional(t.boolean, false),
}) {
  /** Two deliveries of the same news have the same id. */
  get id(): string {
    return `${this.event}.${this.action}.${this.topic.id}`;
  }

  get headline(): string {
    const kind = this.event === 'issues' ? 'Issue' : 'Pull request';
    return `${kind} #${this.topic.number} ${this.action.replaceAll('_', ' ')}`;
  }
}

export class Inbox extends struct('Inbox', { messages: t.map(Message), senders: t.map(Sender) }) {}

/** All that `deserialize` may revive. */
export const types = typesIn(Inbox);

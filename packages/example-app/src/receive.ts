import { desc, indexBy, sortBy, uniqBy } from 'varve';
import { Inbox, Message } from './model.js';
import { sendersOf } from './senders.js';

interface Payload {
  readonly issue?: unknown;
  readonly pull_request?: unknown;
  readonly sender?: { readonly login?: unknown };
}

/** The example payloads of one event, as `@octokit/webhooks-examples` lists them. */
export interface Webhook {
  readonly name: string;
  readonly examples: readonly Payload[];
}

/** Checks the raw payloads, drops the repeats and puts the newest first. */
export function receive(webhooks: readonly Webhook[]): Inbox {
  const delivered = webhooks
    .filter(({ name }) => name === 'issues' || name === 'pull_request')
    .flatMap(({ name, examples }) =>
      examples.map((payload) =>
        Message.parse({
          ...payload,
          event: name,
          senderLogin: payload.sender?.login,
          topic: payload.issue ?? payload.pull_request,
        }),
      ),
    );
  const distinct = uniqBy(delivered, 'id');
  const newestFirst = sortBy(distinct, desc('topic.updatedAt'));
  const messages = indexBy(newestFirst, 'id');
  return new Inbox({ messages, senders: sendersOf(messages) });
}

import { createRequire } from 'node:module';
import { diff, ValidationError } from 'varve';
import { expect, test } from 'vitest';
import { start } from '../src/history.js';
import {
  allRead,
  inboxSlice,
  labelAdded,
  labelRemoved,
  redone,
  senderRenamed,
  toggled,
  undone,
} from '../src/inbox-slice.js';
import { receive, type Webhook } from '../src/receive.js';

const webhooks: Webhook[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
const received = receive(webhooks);
const id = 'issues.opened.444500041';
const star = toggled({ id, flag: 'starred' });

const after = (...actions: { type: string }[]) =>
  actions.reduce(inboxSlice.reducer, start(received));

test('58 payloads are 29 messages, newest first', () => {
  const sent = webhooks.filter(({ name }) => ['issues', 'pull_request'].includes(name));
  expect(sent.flatMap(({ examples }) => examples)).toHaveLength(58);
  const times = Array.from(received.messages.values(), ({ topic }) => topic.updatedAt.getTime());
  expect(times).toHaveLength(29);
  expect(times).toEqual(times.toSorted((a, b) => b - a));
});

test('a malformed payload is refused', () => {
  expect(() => receive([{ name: 'issues', examples: [{ issue: {} }] }])).toThrow(ValidationError);
});

test('an edit replaces one message and shares the rest', () => {
  const { present } = after(star);
  const replaced = present.messages.filter(
    (message, key) => message !== received.messages.get(key),
  );
  expect([...replaced.keys()]).toEqual([id]);
  expect(diff(received, present)).toEqual([
    { op: 'replace', path: ['messages', id, 'starred'], value: true },
  ]);
});

test('an edit of an unknown message is refused', () => {
  expect(() => after(toggled({ id: 'unknown', flag: 'read' }))).toThrow('no message unknown');
  expect(() => after(labelAdded({ id: 'unknown', name: 'urgent' }))).toThrow('no message unknown');
});

test('a rename changes the sender, and no message', () => {
  const { present } = after(senderRenamed({ login: 'Codertocat', name: 'Cat' }));
  expect(present.senders.get('Codertocat').name).toBe('Cat');
  expect(present.messages).toBe(received.messages);
  expect(() => after(senderRenamed({ login: 'nobody', name: 'Cat' }))).toThrow('no sender nobody');
});

test('an edit that changes nothing takes no undo step', () => {
  expect(after(senderRenamed({ login: 'Codertocat', name: 'Codertocat' })).past.size).toBe(0);
  expect(after(labelAdded({ id, name: 'bug' })).past.size).toBe(0);
  expect(after(labelRemoved({ id, name: 'absent' })).past.size).toBe(0);
  expect(after(allRead(), allRead()).past.size).toBe(1);
});

test('undo and redo stop at the ends, and a new edit drops the future', () => {
  expect(after(star, undone(), undone()).present).toBe(received);
  expect(diff(after(star, undone(), redone(), redone()).present, after(star).present)).toEqual([]);
  expect(after(star, undone()).future.size).toBe(1);
  expect(after(star, undone(), allRead()).future.size).toBe(0);
});

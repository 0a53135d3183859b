// Real payloads, and the work that is done on them.
import events from '@octokit/webhooks-examples' with { type: 'json' };
import { received, rows, shuffled } from './data.js';

/** GitHub's example webhook payloads, in one array for each event. */
export function webhookEvents() {
  return Object.fromEntries(events.map(({ name, examples }) => [name, received(examples)]));
}

export const webhookPayloads = () => Object.values(webhookEvents()).flat();

/** The key path of every leaf in `value`. */
export function leafPaths(value, prefix = []) {
  if (typeof value !== 'object' || value === null) return [prefix];
  const keys = Array.isArray(value) ? [...value.keys()] : Object.keys(value);
  return keys.flatMap((key) => leafPaths(value[key], [...prefix, key]));
}

/** Twenty leaves of each payload, as `[payload's index, path]`. */
export function probesOf(payloads) {
  return payloads.flatMap((payload, index) =>
    shuffled(leafPaths(payload), index + 1)
      .slice(0, 20)
      .map((path) => [index, path]),
  );
}

/** Data, with a few paths that an app would read from each item. Some items lack some. */
export const FIXED_PATHS = {
  webhooks: {
    load: webhookPayloads,
    paths: ['sender.login', 'repository.owner.login', 'repository.id', 'issue.user.id'],
  },
  rows: { load: () => rows(2000), paths: ['at.city', 'at.x', 'name'] },
};

/** Libraries disagree on how to merge lists, so the sources of a merge have none. */
function withoutLists(value) {
  return JSON.parse(JSON.stringify(value, (_, part) => (Array.isArray(part) ? undefined : part)));
}

/** Each gives pairs of a target and a source, or nothing if its data is not there. */
export const MERGE_PAIRS = {
  webhooks: () =>
    Object.values(webhookEvents()).flatMap((examples) =>
      examples.slice(1).map((next, index) => [examples[index], withoutLists(next)]),
    ),
  'Kubernetes API'() {
    if (!globalThis.process?.env.VARVE_DATA) return undefined;
    const text = process
      .getBuiltinModule('fs')
      .readFileSync(`${process.env.VARVE_DATA}/payloads/k8s-apps-v1.openapi.json`, 'utf8');
    const revised = JSON.parse(text.replaceAll('Deployment ', 'deployment '));
    return [[JSON.parse(text), withoutLists(revised)]];
  },
};

/** JSON with sorted keys, on which contenders can agree whatever order they keep. */
export function canonical(value) {
  const sorted = (_, part) =>
    part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted);
}

import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import {
  countBy,
  dig,
  each,
  fetchIn,
  fromJS,
  getIn,
  safe,
  selectIn,
  setIn,
  uniq,
  uniqBy,
} from 'varve';
import { parse } from 'varve/struct';
import { IssueEvent, PullEvent } from './webhook-structs.js';

const events = createRequire(import.meta.url)('@octokit/webhooks-examples');
const payloads = events.flatMap((event) => event.examples);

const examplesOf = (name) => events.find((event) => event.name === name).examples;

function heading(text) {
  console.log(`\n${text}`);
}

/** Prints a one-line function's own source beside its result, so the two cannot drift apart. */
function show(example) {
  const source = String(example).replace('() => ', '').padEnd(58);
  try {
    console.log(`  ${source} ${inspect(example(), { breakLength: Infinity })}`);
  } catch (error) {
    console.log(`  ${source} ${error.name}:\n      ${error.message.replaceAll('\n', '\n    ')}`);
  }
}

function lookups(payload) {
  heading('Deep lookups, on a payload that may hold anything');
  show(() => getIn(payload, 'issue.user.login'));
  show(() => selectIn(payload, ['issue', 'labels', each, 'name']));
  show(() => getIn(payload, 'issue.labels[9].name', 'none'));
  show(() => dig(payload, 'issue', 'constructor'));
  show(() => safe(payload).pull_request.head.sha('not a PR'));
  show(() => fetchIn(payload, 'issue.title.text'));
}

function update(payload) {
  const before = fromJS(payload);
  const after = before.updateIn('issue.comments', (count) => count + 1);
  heading(
    "An update shares all it did not touch: after = before.updateIn('issue.comments', n => n + 1)",
  );
  show(() => [before, after].map((v) => v.getIn('issue.comments')));
  show(() => after.get('issue') === before.get('issue'));
  show(() => after.getIn('issue.user') === before.getIn('issue.user'));
  show(() => after.get('repository') === before.get('repository'));
}

function deduplication() {
  const senders = selectIn(payloads, [each, 'sender']);
  heading('Deduplication by value');
  show(() => senders.length);
  show(() => uniq(senders).length);
  show(() => uniqBy(senders, 'login').length);
  show(() => uniqBy(payloads, 'action', 'sender.login').length);
}

function structs(payload) {
  const issues = examplesOf('issues').map((raw) => parse(IssueEvent, raw));
  const pulls = examplesOf('pull_request').map((raw) => PullEvent.parse(raw));
  heading(
    `Typed structs, from all ${issues.length} issues and ${pulls.length} pull_request payloads`,
  );
  show(() => issues[0].issue.headline);
  show(() => pulls[0].pullRequest.createdAt);
  show(() => countBy(issues, (e) => e.constructor.name).toJS());
  show(() => parse(IssueEvent, setIn(payload, 'issue.user.id', '7')));
}

export function tour() {
  console.log(`varve, on ${payloads.length} real GitHub webhook payloads`);
  const [payload] = examplesOf('issues');
  lookups(payload);
  update(payload);
  deduplication();
  structs(payload);
}

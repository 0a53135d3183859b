import { struct, t } from 'varve/struct';

const Account = struct('Account', { id: t.integer, login: t.string });
const Label = struct('Label', { name: t.string, color: t.string });

/** The fields that issues and pull requests share. GitHub's `created_at` matches loosely. */
const topic = {
  number: t.integer,
  title: t.string,
  state: t.optional(t.oneOf('open', 'closed'), 'open'),
  labels: t.optional(t.list(Label), []),
  user: Account,
  createdAt: t.date,
};

class Issue extends struct('Issue', topic, { keys: 'loose' }) {
  get headline() {
    return `#${this.number} by ${this.user.login}`;
  }
}

const PullRequest = struct('PullRequest', { ...topic, draft: t.boolean }, { keys: 'loose' });

const variant = (name, actions, fields) =>
  struct(name, { action: t.oneOf(...actions), issue: Issue, ...fields });

/** The `action` says which of these a payload is. */
export const IssueEvent = t.union(
  variant('Labeled', ['labeled', 'unlabeled'], { label: t.optional(Label) }),
  variant('Assigned', ['assigned', 'unassigned'], { assignee: t.optional(t.nullable(Account)) }),
  variant('Planned', ['milestoned', 'demilestoned'], {
    milestone: struct('Milestone', { title: t.string }),
  }),
  variant(
    'Changed',
    'opened edited closed reopened deleted transferred locked unlocked pinned unpinned'.split(' '),
  ),
);

export const PullEvent = struct(
  'PullEvent',
  { action: t.string, pullRequest: PullRequest },
  { keys: 'loose' },
);

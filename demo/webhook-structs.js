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

export const IssueEvent = struct('IssueEvent', { action: t.string, issue: Issue });

export const PullEvent = struct(
  'PullEvent',
  { action: t.string, pullRequest: PullRequest },
  { keys: 'loose' },
);

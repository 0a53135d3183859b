import type { ReactElement } from 'react';
import { diff, toJSONPatch } from 'varve';
import type { Inbox } from '../model.js';

const MAX_SHOWN = 100;

/** What has been edited, as the JSON Patch that an app would send to its server. */
export function Changes({ before, after }: { before: Inbox; after: Inbox }): ReactElement {
  const patch = toJSONPatch(diff(before, after));

  return (
    <aside className="card" aria-label="Changes">
      <h2>
        Changes <span className="count">{patch.length}</span>
      </h2>
      <p>
        <code>diff(received, current)</code> as a JSON Patch
      </p>
      {patch.length === 0 && (
        <p className="empty">Edit a message, or click a sender to rename it.</p>
      )}
      <ol>
        {patch.slice(0, MAX_SHOWN).map((change, step) => (
          <li key={step}>
            <b className={change.op}>{change.op}</b>{' '}
            {'value' in change && <code>{JSON.stringify(change.value)}</code>}{' '}
            <code className="path">
              {change.path.split(/(?=\/)/).map((key, depth) => (
                <span key={depth}>{key}</span>
              ))}
            </code>
          </li>
        ))}
      </ol>
    </aside>
  );
}

import type { ReactElement } from 'react';
import { useLastEdit } from '../last-edit.js';

export function LastEdit(): ReactElement | null {
  const edit = useLastEdit();
  if (!edit?.filtered.length) return null;
  const { milliseconds, filtered } = edit;
  const about = filtered.length > 1 ? `${filtered.length} messages` : filtered[0]?.headline;
  return <p>{`Last edit: ${milliseconds.toFixed(1)} ms. The filter ran for ${about}.`}</p>;
}

/** Real data that lies outside the project, in the folder that `VARVE_DATA` names. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.VARVE_DATA;

/** For `describe.skipIf`. A skipped suite's body still runs, so read files inside tests or hooks. */
export const noOutsideData = !folder;

export function outsidePath(name: string): string {
  if (!folder) throw new Error('Expected VARVE_DATA to name the folder of outside data');
  return join(folder, name);
}

export function readOutside(name: string): string {
  return readFileSync(outsidePath(name), 'utf8');
}

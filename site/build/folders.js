import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const SITE = fileURLToPath(new URL('..', import.meta.url));
export const PROJECT = join(SITE, '..');
/** What VitePress reads: copies of the Markdown files, and the playground's worker. */
export const STAGE = join(SITE, '.scratch');
export const OUTPUT = join(SITE, 'dist');

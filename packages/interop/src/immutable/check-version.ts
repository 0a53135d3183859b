import * as Immutable from 'immutable';

/** The peer range allows any version, so that an older one in the app blocks no install. */
export function checkVersion(): void {
  if (typeof Immutable.isRecord === 'function') return;
  throw new TypeError('Expected Immutable.js 4 or later for varve/immutable, got an older version');
}

import { formatter } from './formatter.js';

/** Marks our formatter, whichever copy of varve it comes from. */
const MARK = Symbol.for('varve.formatter');

/**
 * Makes the browser's console show the contents of our values rather than their nodes. Turn on
 * "custom formatters" in the settings of its developer tools. A second call does nothing.
 */
export function installFormatters(): void {
  const page = globalThis as { devtoolsFormatters?: object[] };
  page.devtoolsFormatters ??= [];
  if (page.devtoolsFormatters.some((other) => MARK in other)) return;
  page.devtoolsFormatters.push({ ...formatter, [MARK]: true });
}

import { formatter } from './formatter.js';

/** Marks our formatter, whichever copy of varve it comes from. */
const MARK = Symbol.for('varve.formatter');

/**
 * Makes the browser's console show the contents of varve collections and Records, instead of their
 * internals. Turn on "custom formatters" in the developer tools' settings. A second call does
 * nothing.
 */
export function installFormatters(): void {
  const page = globalThis as { devtoolsFormatters?: object[] };
  page.devtoolsFormatters ??= [];
  if (page.devtoolsFormatters.some((other) => MARK in other)) return;
  page.devtoolsFormatters.push({ ...formatter, [MARK]: true });
}

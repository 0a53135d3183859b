import { inspect } from 'node-inspect-extracted';

const show = (value) => inspect(value, { depth: 6, breakLength: 72 });
const showError = (error) =>
  error instanceof Error ? `${error.name}: ${error.message}` : `Thrown: ${show(error)}`;

/** What a compiled example calls. Each outcome goes to `report(kind, line, text)`. */
export function claimsFor(equals, report) {
  let currentLine = 1;
  return {
    /** Notes the top-level statement that is running, where logs and uncaught errors are shown. */
    reach(line) {
      currentLine = line;
    },
    shows: (line, value) => report('output', line, show(value)),
    gives: (line, value, expected) =>
      report(equals(value, expected) ? 'held' : 'differs', line, show(value)),
    threw: (line, error, name) =>
      report(!name || error?.name === name ? 'held' : 'differs', line, showError(error)),
    didNotThrow: (line, value) => report('differs', line, `No error, but ${show(value)}`),
    fails: (line, error) => report('error', line, showError(error)),
    crashes: (error) => report('error', currentLine, showError(error)),
    logs(...values) {
      const texts = values.map((value) => (typeof value === 'string' ? value : show(value)));
      report('output', currentLine, texts.join(' '));
    },
  };
}

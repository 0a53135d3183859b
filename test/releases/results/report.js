import { inspect } from 'node:util';

const SHOWN_FOR_A_SCENARIO = Number(process.env.VARVE_SHOWN ?? 5);
const WIDTH = 300;

function wordsFor(outcome) {
  if (!outcome) return 'lacks an export';
  return outcome.result ?? `throws ${outcome.refusal}: ${outcome.message}`;
}

/** A part of `text` that shows the place `at`. */
function excerpt(text, at = 0) {
  const start = at < WIDTH / 2 ? 0 : at - WIDTH / 3;
  const end = start + WIDTH;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

function linesFor({ release, shownInput, was, now }) {
  const [before, after] = [wordsFor(was), wordsFor(now)];
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  return [
    `  input    ${excerpt(shownInput)}`,
    `  ${release}  ${excerpt(before, at)}`,
    `  today    ${excerpt(after, at)}`,
    '',
  ];
}

/** For each scenario, how many inputs differ, and the shortest of them. `VARVE_SHOWN` says how many. */
export function report(differences) {
  const byScenario = new Map(differences.map(({ scenario }) => [scenario, []]));
  for (const difference of differences) {
    const shownInput = inspect(difference.input, {
      depth: 6,
      breakLength: Infinity,
      compact: true,
    });
    byScenario.get(difference.scenario).push({ ...difference, shownInput });
  }
  return [...byScenario]
    .flatMap(([scenario, found]) => [
      `${scenario} (${found.length} changed)`,
      ...found
        .sort((a, b) => a.shownInput.length - b.shownInput.length)
        .slice(0, SHOWN_FOR_A_SCENARIO)
        .flatMap(linesFor),
    ])
    .join('\n');
}

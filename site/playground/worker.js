// Runs one example. Posts `{ kind, line, text }` for each result, and then `{ kind: 'done' }`.
import loaders from 'virtual:loaders';
import { claimsFor } from './claims.js';
import { compile } from './compile.js';

/** A loop that logs without end must not flood the page, or Stop could not be clicked. */
const MAX_RESULTS = 200;
const MAX_LENGTH = 10_000;
const AsyncFunction = (async () => {}).constructor;

let results = 0;

function report(kind, line, text) {
  results++;
  if (results <= MAX_RESULTS) {
    postMessage({
      kind,
      line,
      text: text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text,
    });
  } else if (results === MAX_RESULTS + 1) {
    postMessage({ kind: 'error', line, text: `Only the first ${MAX_RESULTS} results are shown.` });
  }
}

/** Loads the packages, and gives a `require` for them. */
async function requireFor(specifiers) {
  const known = specifiers.filter((specifier) => loaders.has(specifier));
  const modules = new Map(
    await Promise.all(known.map(async (name) => [name, await loaders.get(name)()])),
  );
  return (name) => {
    if (modules.has(name)) return { __esModule: true, ...modules.get(name) };
    throw new Error(
      `Cannot import '${name}'. The playground has ${[...loaders.keys()].join(', ')}.`,
    );
  };
}

async function run({ code, jsx }) {
  const { equals } = await loaders.get('varve')();
  const claims = claimsFor(equals, report);
  addEventListener('unhandledrejection', ({ reason }) => claims.crashes(reason));
  addEventListener('error', (event) => {
    event.preventDefault();
    claims.crashes(event.error);
  });
  for (const level of ['log', 'info', 'warn', 'error', 'debug']) console[level] = claims.logs;

  try {
    const { body, specifiers } = compile(code, jsx);
    const example = new AsyncFunction('require', 'exports', '$claims', body);
    await example(await requireFor(specifiers), {}, claims).catch(claims.crashes);
  } catch (error) {
    claims.fails(error.loc?.line ?? 1, error);
  }
}

addEventListener('message', ({ data }) =>
  run(data)
    .catch((error) => report('error', 1, String(error)))
    .then(() => postMessage({ kind: 'done' })),
);

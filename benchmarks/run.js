// npm run bench [-- FILTER] [--launches N] [--only a,b] [--browsers | --write]
import { parseArgs } from 'node:util';
import { findBrowser } from '../scripts/browser.js';
import { HEADLINE_FILTER } from './harness/headlines.js';
import { measureInBrowser } from './harness/in-browser.js';
import { measureInNode } from './harness/in-node.js';
import { batchesFor } from './harness/measure.js';
import { report } from './harness/report.js';
import { engineTable, writeDocs } from './harness/write-docs.js';

const BROWSERS = { Chromium: 'chromium', Firefox: 'firefox' };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    launches: { type: 'string', default: '3' },
    only: { type: 'string' },
    browsers: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const options = {
  filter: positionals.join(' '),
  launches: Number(values.launches),
  only: values.only?.split(','),
};

function refuse(message) {
  console.error(message);
  process.exit(1);
}

if (values.write && (options.filter || options.only))
  refuse('--write needs the whole run, with no filter.');
if (!(options.launches >= 1)) refuse('--launches needs a number from 1 up.');
if (batchesFor(options.filter).length === 0) refuse(`No benchmark matches "${options.filter}".`);
const browsers = values.browsers || values.write ? Object.entries(BROWSERS) : [];
for (const [, browser] of browsers) findBrowser(browser);

const started = Date.now();
const engines = {};
if (values.write || !values.browsers) {
  const rows = await measureInNode(options);
  engines[`Node ${Number.parseInt(process.versions.node, 10)}`] = rows;
  console.log(report(rows, true));
}
for (const [name, browser] of browsers) {
  const { rows, version } = await measureInBrowser(browser, {
    ...options,
    // To keep the whole run short. `--browsers` alone gives their ranges too.
    ...(values.write && { launches: 1 }),
    filter: options.filter || HEADLINE_FILTER,
  });
  engines[`${name} ${version}`] = rows;
  console.log(`\n# ${name} ${version}\n\n${report(rows, true)}`);
}
if (browsers.length) console.log(`\n${engineTable(engines)}`);
if (values.write) writeDocs(engines, options.launches, (Date.now() - started) / 1000);

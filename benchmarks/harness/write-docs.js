import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { chart } from './chart.js';
import { HEADLINES, README_ROWS } from './headlines.js';
import { report, table, times, timesWithRange } from './report.js';
import { groupOf, summary } from './results.js';

const fileAt = (path) => new URL(`../../${path}`, import.meta.url);

/** `engines` maps each engine's name to its rows. */
export function engineTable(engines, show = timesWithRange, labels = undefined) {
  const all = Object.values(engines);
  const groups = labels ? Object.keys(labels) : HEADLINES;
  const lines = groups
    .filter((group) => groupOf(all[0], group).length)
    .map((group) => {
      const found = all.map((rows) => summary(groupOf(rows, group)));
      return [
        labels?.[group] ?? group,
        ...found.map(show),
        [...new Set(found.flatMap(({ against }) => against))].join(', '),
      ];
    });
  return table(['Work', ...Object.keys(engines), 'Fastest peer'], lines);
}

function page(engines, launches, seconds) {
  const { dependencies } = JSON.parse(readFileSync(fileAt('benchmarks/package.json'), 'utf8'));
  const peers = Object.entries(dependencies).filter(([name]) => name !== 'varve');
  return `# Performance

<!-- Written by \`npm run bench -- --write --launches ${launches}\`. To change the words, edit benchmarks/. -->

Each ratio says how many times as fast varve is as the fastest of its peers, the other libraries that do the same job. Above 1×, varve is ahead. Losses are bold.

![The headline ratios on Node](performance.svg)

${engineTable(engines)}

## Method

\`\`\`sh
npm run bench                    # every case on Node; also --only PEER,PEER and --launches N
npm run bench -- 'Map get|List'  # the cases that match
npm run bench -- --browsers      # the headline rows, in Chromium and Firefox
npm run bench -- --write         # both, and rewrite this page and the README's table
\`\`\`

- Each library runs in its own process or Worker, and varve runs as its built package. The libraries take seven turns of about 10 ms each, so that the machine's noise hits them alike. One such launch gives the median ratio of its turns.
- This run took ${Math.ceil(seconds / 60)} minutes. Each group of cases was launched ${launches} times, minutes apart. A row shows the median and the range. Memory, the other calls, the kinds of key, growth and the browsers are launched only once. So is a peer that took over 1.5 times as long as the fastest.
- A row of several cases is their geometric mean, each against its own fastest peer. The cases that varve loses are listed under it.
- The run stops if two libraries give different results.
- The code is first warmed on mixed kinds of keys and shapes. Where a call leaves something behind that would speed up the same call, each sample gets fresh input.
- The Kubernetes cases run only if \`VARVE_DATA\` names a folder with \`payloads/k8s-apps-v1.openapi.json\`, from kubernetes/kube-openapi.
- The machine is a shared one: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}.
- Versions: ${peers.map((peer) => peer.join(' ')).join(', ')}.

${report(Object.values(engines)[0])}
`;
}

export function writeDocs(engines, launches, seconds) {
  const [rows] = Object.values(engines);
  writeFileSync(fileAt('docs/performance.md'), page(engines, launches, seconds));
  const bars = HEADLINES.map((group) => ({ group, ...summary(groupOf(rows, group)) }));
  writeFileSync(fileAt('docs/performance.svg'), chart(bars));
  const readme = readFileSync(fileAt('README.md'), 'utf8').replace(
    /(<!-- headline ratios -->\n).*?(<!-- end -->)/s,
    (_, start, end) =>
      `${start}\n${engineTable(engines, ({ ratio }) => times(ratio), README_ROWS)}\n\n${end}`,
  );
  writeFileSync(fileAt('README.md'), readme);
}

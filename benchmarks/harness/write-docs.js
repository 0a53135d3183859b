import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { chart } from './chart.js';
import { HEADLINES } from './headlines.js';
import { report, table, times, timesWithRange } from './report.js';
import { groupOf, summary } from './results.js';

const fileAt = (path) => new URL(`../../${path}`, import.meta.url);

/** `engines` maps each engine's name to its rows. */
export function engineTable(engines, show = timesWithRange) {
  const all = Object.values(engines);
  const lines = HEADLINES.filter((group) => groupOf(all[0], group).length).map((group) => {
    const found = all.map((rows) => summary(groupOf(rows, group)));
    return [
      group,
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

<!-- Written by \`npm run bench -- --write\`. To change the words, edit benchmarks/. -->

Each ratio is the fastest peer's cost over varve's, so above 1× varve is ahead. Losses are bold.

![The headline ratios on Node](performance.svg)

${engineTable(engines)}

## Method

\`\`\`sh
npm run bench                    # every case on Node; also --only PEER,PEER and --launches N
npm run bench -- 'Map get|List'  # the cases that match
npm run bench -- --browsers      # the headline rows, in Chromium and Firefox
npm run bench -- --write         # both, in about ${Math.ceil(seconds / 60)} minutes, and rewrite this page and the README's table
\`\`\`

- Each contender has a process or Worker to itself, and runs the built package. They take seven turns of about 10 ms each, so that they meet the same noise, and a launch's ratio is the median over the turns.
- Each group of cases is launched ${launches} times, minutes apart. A row shows the median and the range. Memory, the other calls, the kinds of key, growth and the browsers are launched once, as are peers that took over 1.5 times as long as the fastest.
- A row of several cases is their geometric mean, each against its own fastest peer. Those that lose are listed under it.
- The run stops if two contenders' results differ.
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
    (_, start, end) => `${start}\n${engineTable(engines, ({ ratio }) => times(ratio))}\n\n${end}`,
  );
  writeFileSync(fileAt('README.md'), readme);
}

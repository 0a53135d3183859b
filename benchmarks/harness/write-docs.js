import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { chart } from './chart.js';
import { report, table, times } from './report.js';
import { scored } from './targets.js';

const fileAt = (path) => new URL(`../../${path}`, import.meta.url);

const HEADLINES = [
  ['Map: get, update, insert', 'Immutable', ['Map get', 'Map update', 'Map insert']],
  ['Map: build, iterate, memory', 'Immutable', ['Map build', 'Map iterate', 'Map memory']],
  ['List: get, push, insert', 'Immutable', ['List get', 'List push', 'List insert']],
  [
    'Real payloads: `getIn`, `setIn`, `fromJS`',
    'Immutable',
    ['Persistent getIn', 'Persistent setIn', 'Persistent fromJS'],
  ],
  [
    'Plain data: `getIn` by text, `mergeDeep`',
    'lodash',
    ['Plain getIn by text', 'Plain mergeDeep'],
  ],
  ['Plain data: `equals`', 'fast-deep-equal', ['Plain equals']],
  ['Struct `parse`', 'Valibot', ['Struct parse']],
  ['Struct `parse`', 'Zod', ['Struct parse']],
  ['A store of 10,000 entities, with undo', 'Immer', ['State container']],
];

function page(results, rounds, seconds) {
  const { dependencies } = JSON.parse(readFileSync(fileAt('benchmarks/package.json'), 'utf8'));
  const peers = Object.entries(dependencies).filter(([name]) => name !== 'varve');
  return `# Performance

<!-- Written by \`npm run bench -- --write\`. To change the words, edit benchmarks/. -->

Each ratio is a peer's cost over varve's in the same run, so above 1× varve is ahead. Losses are bold.

![The ratios of the table of targets](performance.svg)

## Method

\`\`\`sh
npm run bench                    # everything, in about ${Math.ceil(seconds / 60)} minutes
npm run bench -- 'Map get|List'  # the cases that match; also --only PEER,PEER and --rounds N
npm run bench -- --write         # also rewrite this page, its chart and the README's table
\`\`\`

- Each contender runs in a process of its own, on the built package, in ${rounds} rounds of alternating order. A figure is the median of the contender's best round. To save time, some take one round only: memory, growth, OrderedMap and the native Map in the Map table, and the three slow state containers.
- The run stops if two contenders' results differ.
- The code is first warmed on mixed kinds of keys and shapes. Where a call leaves something behind that would speed up the same call, each sample gets fresh input.
- The Kubernetes cases run only if \`VARVE_DATA\` names a folder with \`payloads/k8s-apps-v1.openapi.json\`, from kubernetes/kube-openapi.
- The machine is a shared one, where a ratio often moves by a fifth between runs, and by half for the cheapest operations: ${cpus()[0].model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}.
- Versions: ${peers.map((peer) => peer.join(' ')).join(', ')}.

${report(results)}
`;
}

export function writeDocs(results, rounds, seconds) {
  writeFileSync(fileAt('docs/performance.md'), page(results, rounds, seconds));
  writeFileSync(
    fileAt('docs/performance.svg'),
    chart(scored(results).filter(({ peers }) => peers.length === 1)),
  );

  const rows = HEADLINES.map(([work, peer, groups]) => [
    work,
    groups.map((group) => times(results.ratio(group, peer))).join(', '),
    peer,
  ]);
  const readme = readFileSync(fileAt('README.md'), 'utf8').replace(
    /(<!-- headline ratios -->\n).*?(<!-- end -->)/s,
    (_, start, end) =>
      `${start}\n${table(['Work', 'Times as fast (or small)', 'As'], rows)}\n\n${end}`,
  );
  writeFileSync(fileAt('README.md'), readme);
}

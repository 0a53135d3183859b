// Probes are one-line uses of a release's exports, made by trying every combination. Most do not
// compile. Those that compile against the release must compile against today's package.

const DECLARATIONS = `
type Point = { x: number; y: number };
interface Keyed<Props> { type: string; props: Props; key: string | null }
declare const text: string, number: number, point: Point, points: Point[];
declare const list: List<Point>, map: Map<string, Point>, record: RecordOf<Point>;
declare const part: Partial<Point>, patch: Change[], anything: unknown;
declare const simple: SimpleField<number>;
declare const spelled: Field<{ output: number; input: number; optional: false }>;
declare const maybe: Field<{ output: number | undefined; input: number | undefined; optional: true }>;
declare const storage: PersistStorage<Point>, transform: PersistTransform;`;

/** What the arrays hold whose methods get each export as a callback. */
const ITEMS = 'text number point points list map record patch anything t.number'.split(' ');

const FIELDS = [
  't.number',
  'simple',
  'spelled',
  't.optional(t.number)',
  'maybe',
  't.list(t.number)',
];

/** An app may put one member of a group in a variable, and later another. */
const GROUPS = [
  [
    ...FIELDS,
    ...FIELDS.flatMap((field) => [`t.check(${field}, Boolean)`, `t.convert(${field}, Number)`]),
    't.integer',
    't.oneOf(1, 2)',
    't.unknown',
    't.union(t.number, t.integer)',
    't.lazy(() => t.number)',
    't.nullable(t.number)',
    't.union(t.number, t.oneOf(null))',
    't.optional(t.number, 0)',
    't.transient(maybe)',
    't.list(t.convert(t.number, Number))',
    "t.from('n', t.number)",
  ],
  ['t.number', 't.convert(t.number, Number)', 'simple'].flatMap((field) => [
    `t.map(${field})`,
    `t.set(${field})`,
    `t.tuple(${field})`,
    `struct('S', { n: ${field} })`,
  ]),
  ['t.check', 't.convert', 't.optional', 't.nullable', 't.transient', 't.list', 't.set'],
  ['parseJSON', 'parseYAML', 'deserialize', 'parseCSV', 'parsePairs', 'JSON.parse'],
  ['serialize', 'stringifyJSON', 'toYAML', 'toXML', 'toCSV', 'pretty', 'String'],
  ['merge', 'mergeDeep', 'getIn', 'fetchIn', 'uniqBy', 'uniqLastBy', 'diff', '(() => [])'],
  [
    'map',
    'Map(point)',
    'Map(part)',
    'Map({ ...point, z: 0 })',
    'Map<string, number>()',
    'fromJS(point)',
    'record',
    'Record(point)()',
    'Record({ ...point, z: 0 })()',
    'list',
    'List()',
    'Set(points)',
  ],
  ['storage', 'persistStorage<Point>(localStorage)', 'transform', 'persistTransform()'],
];

const mayBeCallback = ({ name, isType }) => !isType && !name.endsWith('Error');

/** The lines that come before the probes of a release with these exports. */
export function preamble(exported) {
  // Several entries export some names. The first has the value, where a later one has only the type.
  const entries = new Map(
    exported.toReversed().map(({ entry, name }) => [name.split('.')[0], entry]),
  );
  const imports = [...entries].map(([name, entry]) => `import { ${name} } from '${entry}';`);
  return [...imports, ...DECLARATIONS.split('\n')];
}

export function probesFor(exported) {
  const imports = exported.map(({ entry, name, isType }) =>
    isType
      ? `import type { ${name} as ${entry.replace('/', '_')}_${name} } from '${entry}';`
      : `(await import('${entry}')).${name};`,
  );
  const callbacks = exported
    .filter(mayBeCallback)
    .flatMap(({ name }) =>
      ITEMS.flatMap((item) => [
        `[${item}].map(${name});`,
        `[${item}].sort(${name});`,
        `[${item}].reduce(${name}, ${item});`,
      ]),
    );
  const reassignments = GROUPS.flatMap((group) =>
    group.flatMap((first) => group.map((next) => `{ let v = ${first}; v = ${next}; }`)),
  );
  return [...new Set([...imports, ...callbacks, ...reassignments])];
}

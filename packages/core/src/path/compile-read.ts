import { generate, quote } from '../base/code-generation.js';
import {
  CONTAINER,
  type Container,
  type Guess,
  isMissing,
  MISSING,
} from '../containers/protocol.js';
import { childOf } from './child.js';
import type { Reader } from './selector.js';

const MAX_COMPILED_STEPS = 32;

/** Under it, a generated reader has its own copy of the loop of `readAll`, into which it is inlined. */
export const READ_ALL: unique symbol = /* @__PURE__ */ Symbol('read all');

/** What one step has learned from the nodes before. */
interface Step extends Guess {
  /** The table of a record type that has the step's key as a field. */
  record: Container | undefined;
}

/**
 * `follow` for one path, as generated code. Each step gets loads of its own, which the engine
 * specialises for plain objects, records and Maps. All else is left to `childOf`.
 */
export function compileRead(keys: readonly unknown[], notSet: unknown): Reader | undefined {
  if (keys.length > MAX_COMPILED_STEPS) return undefined;
  const lines = keys.map((key, depth) => {
    const general = `isMissing((node = childOf(node, keys[${depth}])))`;
    if (typeof key !== 'string') return `if (${general}) return notSet;`;
    const name = quote(key);
    return `if (typeof node !== 'object' || node === null) return notSet;
      table = node[CONTAINER];
      if (table === undefined
        ? ${name} in node && Object.getPrototypeOf(node) === base && !(${name} in base) && node[Symbol.toStringTag] === undefined
        : table === step${depth}.record || (table?.kind === 'record' && learn(step${depth}, table, node, ${name}))) node = node[${name}];
      else if ((child = table?.getNear?.(node, ${name}, step${depth})) !== undefined) node = child;
      else if (${general}) return notSet;`;
  });
  const steps = keys.map((): Step => ({ place: 0, record: undefined }));
  return generate(
    { childOf, isMissing, learn, keys, notSet, steps, CONTAINER, READ_ALL },
    `const base = Object.prototype, [${keys.map((_, depth) => `step${depth}`)}] = steps;
    const read = (node) => { let table, child; ${lines.join('\n')} return node; };
    read[READ_ALL] = (items) => {
      const values = new Array(items.length);
      for (let index = 0; index < items.length; index++) values[index] = read(items[index]);
      return values;
    };
    return read;`,
  );
}

/** Whether every record with this table has the field as its own property. */
function learn(step: Step, table: Container, record: object, key: string): boolean {
  // A draft's table is not persistent. An open struct's extra keys are not its own properties.
  const isField =
    table.family.persistent &&
    Object.hasOwn(record, key) &&
    table.get(record, key, MISSING) !== MISSING;
  if (isField) step.record = table;
  return isField;
}

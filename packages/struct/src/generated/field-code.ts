import { WIDTH } from '#core';
import type { Rule } from '../rules/rule.js';

/** Generated code has larger stack frames, which the deepest values cannot spare. */
export const MAX_COMPILED_DEPTH = 100;

/** The values that generated code refers to. None is ever written into the code itself. */
export class Constants {
  readonly values: unknown[] = [];

  nameFor(value: unknown): string {
    return `c${this.values.push(value) - 1}`;
  }
}

/** Where a value lies: its variable, the depth of its parent, and the code for its key there. */
interface Site {
  readonly value: string;
  readonly depth: string;
  readonly key: string;
}

/** What `remembering` does around `body`, which sets `result` or breaks out of `label`. */
export function remembered(
  node: string,
  owner: string,
  depth: string,
  size: string,
  label: string,
  body: string,
): string {
  return `const known = run.recall(${node}, ${owner});
    if (known) result = run.replay(known, ${depth});
    else {
      const start = run.enter(${depth}, ${size} + 1), before = run.issues.length;
      result = INVALID;
      ${label}: { if (run.isFull) break ${label}; ${body} }
      run.remember(start, before, ${depth}, ${node}, ${owner}, result);
    }`;
}

/** The code that turns the value at `site` into what `rule` stores. It may break out of `label`. */
export function codeFor(rule: Rule, site: Site, constants: Constants, label: string): string {
  const { value, depth, key } = site;
  const check = constants.nameFor(rule.compiled?.() ?? rule.check);
  const step = `run.step(${depth}, ${key});`;
  const stop = `if (run.isFull) break ${label};`;
  const general = `{ ${step} ${value} = ${check}(${value}, run, ${depth} + 1); ${stop} }`;
  if (rule.accepts) return `if (!${constants.nameFor(rule.accepts)}(${value})) ${general}`;
  const inner = (): string => codeFor(rule.inner as Rule, site, constants, label);
  if (rule.kind === 'optional') return `if (${value} === undefined) ${general} else { ${inner()} }`;
  if (rule.kind === 'nullable') return `if (${value} !== null) { ${inner()} }`;
  if (rule.kind === 'from' || rule.kind === 'transient') return inner();
  if (rule.kind !== 'list' || label === 'items') return general;

  const item = codeFor(
    rule.item as Rule,
    { value: 'item', depth: 'below', key: 'at' },
    constants,
    'items',
  );
  const items = `const leaf = ${value}.length ? nodeOf(${value}) : NO_ITEMS;
    for (let at = 0; at < leaf.length; at++) { let item = leaf[at]; ${item} leaf[at] = item; }
    if (run.issues.length === before) result = listOfLeaf(leaf);`;
  return `if (Array.isArray(${value}) && ${value}.length <= ${WIDTH}) {
    ${step} const below = ${depth} + 1; let result;
    ${remembered(value, check, 'below', `${value}.length`, 'items', items)}
    ${value} = result; ${stop}
  } else ${general}`;
}

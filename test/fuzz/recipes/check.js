/** Compares real values with the model's, without the help of varve's `equals`. */
import * as varve from 'varve';
import { toRaw } from 'varve/struct';
import { KINDS } from './kinds.js';
import { entriesOf, familyOf, finalKindOf, isDraft, isNode, open, sizeOf } from './model.js';

export class Fault extends Error {
  name = 'Fault';
}

function fail(what, path) {
  throw new Fault(`${what}, at ${path.join('.')}`);
}

/** Checks one value and not its children. The same node must always be the same real object. */
export function checkShallow(real, node, path) {
  if (!isNode(node)) {
    if (real !== node)
      fail(`Got ${typeof real === 'object' ? 'an object' : real} for ${node}`, path);
    return;
  }
  if (typeof real !== 'object' || real === null) fail(`Got ${real} for a ${node.kind}`, path);
  if (node.real === real) return;
  if (varve.isDraft(real) !== isDraft(node)) fail(isDraft(node) ? 'No draft' : 'A draft', path);
  if (node.real) fail(isDraft(node) ? 'A second draft' : 'A copy', path);
  if (!isDraft(node) && !hasKind(real, node.kind)) fail(`No ${node.kind}`, path);
  node.real = real;
}

function hasKind(real, kind) {
  const { Class } = KINDS[kind];
  return kind === 'object'
    ? Object.getPrototypeOf(real) === Class.prototype
    : real instanceof Class;
}

/** Checks a value at every depth. With `skipsDrafts` it reads no draft, since it may have ended. */
export function checkDeep(real, node, path, skipsDrafts) {
  checkShallow(real, node, path);
  if (!isNode(node) || (skipsDrafts && isDraft(node))) return;
  const family = familyOf(node);
  const isKeyed = family === 'object' || family === 'map';
  const parts =
    family === 'object' ? Object.keys(real) : [...(family === 'list' ? real : real.keys())];
  if (parts.length !== sizeOf(node)) fail(`Got size ${parts.length} for ${sizeOf(node)}`, path);
  // Until the end, what replaces a sorted collection may have either order.
  const isUnordered = node.becomes && KINDS[node.becomes].order;
  let index = 0;
  for (const [key, slot] of KINDS[node.kind].order ? entriesOf(node) : node.slots.entries()) {
    path.push(key);
    const part = isUnordered ? parts.find((other) => other === key) : parts[index++];
    if (family === 'map' && part !== key) fail(`Got the key ${part}`, path);
    const child = !isKeyed ? part : family === 'map' ? real.get(key) : real[key];
    checkDeep(child, open(node, slot), path, skipsDrafts);
    path.pop();
  }
}

/** Every struct in a result must parse again, and every Set must find its members. */
export function checkSound(node, path) {
  if (!isNode(node)) return;
  const { real } = node;
  const { Class } = KINDS[finalKindOf(node)];
  if (node.kind === 'Range' || node.kind === 'Trip') {
    // `a` takes any value, also those that have no raw form.
    if (Class.safeParse(toRaw(node.kind === 'Trip' ? real.delete('a') : real)).error) {
      fail('An invalid struct', path);
    }
  }
  for (const [key, { value }] of node.slots.entries()) {
    path.push(key);
    if (familyOf(node) === 'set' && !real.has(value.real ?? value)) fail('A lost member', path);
    checkSound(value, path);
    path.pop();
  }
}

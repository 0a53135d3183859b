/** Checks `applyPatch` against a naive reading of RFC 6902, and `diff` against `applyPatch`. */
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { applyPatch, diff, fromJS, PatchError, toJS, toJSONPatch } from 'varve';
import { json, key, mutated } from './data.js';
import { attempt } from './outcome.js';
import { pointerKeys, pointerText } from './parsers.js';

class Refusal extends Error {}

function demand(condition) {
  if (!condition) throw new Refusal();
}

const isContainer = (value) => typeof value === 'object' && value !== null;
const isIndex = (token, limit) => /^(0|[1-9]\d*)$/.test(token) && Number(token) < limit;

function read(root, keys) {
  return keys.reduce((node, token) => {
    demand(isContainer(node));
    demand(Array.isArray(node) ? isIndex(token, node.length) : Object.hasOwn(node, token));
    return node[token];
  }, root);
}

/** Adds `values[0]`, or without one removes. */
function write(node, [token, ...rest], ...values) {
  if (token === undefined) return values[0];
  demand(isContainer(node));
  if (rest.length || !values.length) read(node, [token]);
  const children = rest.length ? [write(node[token], rest, ...values)] : values;
  if (!Array.isArray(node)) {
    const { [token]: _, ...others } = node;
    return children.length ? { ...others, [token]: children[0] } : others;
  }
  demand(token === '-' || isIndex(token, node.length + 1));
  const index = token === '-' ? node.length : Number(token);
  return node.toSpliced(index, rest.length || !values.length ? 1 : 0, ...children);
}

function applyNaively(root, { op, path, from, value }) {
  const keys = pointerKeys(path);
  demand(keys);
  if (op === 'move' || op === 'copy') {
    const source = pointerKeys(from);
    demand(source && !(op === 'move' && path.startsWith(`${from}/`)));
    const moved = read(root, source);
    return write(op === 'move' ? write(root, source) : root, keys, moved);
  }
  if (op === 'remove') {
    demand(keys.length);
    return write(root, keys);
  }
  demand(value !== undefined && ['add', 'replace', 'test'].includes(op));
  if (op !== 'test') return write(op === 'add' ? root : write(root, keys), keys, value);
  demand(isDeepStrictEqual(read(root, keys), value));
  return root;
}

function pointerInto(random, root) {
  const keys = [];
  for (let node = root; isContainer(node) && random.chance(0.8); node = node[keys.at(-1)]) {
    const present = random.chance(0.8) && random.pick(Object.keys(node));
    keys.push(present || random.pick(['-', `${Object.keys(node).length}`, key(random)]));
  }
  return random.chance(0.1) ? mutated(random, pointerText(keys)).slice(0, 200) : pointerText(keys);
}

export function fuzzPatches(random, note) {
  const [root, goal] = [json(random), json(random)];
  const patch = random.some(3, () => ({
    op: random.pick(['add', 'add', 'remove', 'replace', 'move', 'copy', 'test', key(random)]),
    path: pointerInto(random, root),
    from: pointerInto(random, root),
    value: random.chance(0.95) ? json(random, 1) : undefined,
  }));
  const before = JSON.stringify({ root, patch, goal });
  note(before);
  const wire = JSON.parse(before).patch;
  const expected = attempt(
    () => wire.reduce(applyNaively, root),
    (error) => error instanceof Refusal,
  );
  for (const convert of [(value) => value, fromJS]) {
    const actual = attempt(
      () => toJS(applyPatch(convert(root), wire)),
      (error) => error instanceof PatchError,
    );
    assert.deepEqual(actual.value, expected.value, actual.error);
    const changes = diff(convert(root), convert(goal));
    assert.deepEqual(toJS(applyPatch(convert(root), changes)), goal);
    assert.deepEqual(toJSONPatch(changes).reduce(applyNaively, root), goal);
    if (actual.error) continue;
    assert.deepEqual(toJSONPatch(wire, convert(root)).reduce(applyNaively, root), expected.value);
  }
  assert.equal(JSON.stringify({ root, patch: wire, goal }), before, 'An input was changed');
  return 1;
}

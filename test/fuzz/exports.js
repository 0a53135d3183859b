/** Calls every export of every entry, and every method, on hostile data. */
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import {
  each,
  List,
  Map as PersistentMap,
  Set as PersistentSet,
  path,
  SortedMap,
  SortedSet,
} from 'varve';
import { getAs, openStruct, t } from 'varve/struct';
import { argumentsFor } from './arguments.js';
import { entries, Pair, User } from './data.js';
import { hostileValues } from './hostile.js';
import { attempt, isDocumented } from './outcome.js';
import { isSame, snapshot, snapshotOfPrototypes } from './snapshot.js';

/** On the prototypes, but absent from the published types. */
const INTERNAL =
  'constructor with commit walk contents rebuilt filtered mapped withValues lastEntry'.split(' ');

/** It would switch off the fast path for all later cases, and it takes no input. */
const NOT_CALLED = ['disableCodeGeneration'];

const RECEIVERS = {
  List: (random, value) => List(random.some(3, value)),
  Map: (random, value) => PersistentMap(entries(random, value)),
  Set: (random, value) => PersistentSet(random.some(3, value)),
  SortedMap: (random, value) =>
    SortedMap(random.some(3, () => [random.pick(['a', 0, 7]), value()])),
  SortedSet: (random) => SortedSet(random.some(3, () => random.pick(['a', 0, 7]))),
  Record: (_, value) => Pair({ a: value(), b: value() }),
  struct: (_, value) => new User({ a: value() }),
  openStruct: (_, value) => openStruct({ a: value(), ['__proto__']: value() }),
  Path: (random, value) => path(random.some(3, value)),
};

function methodsOf(holder) {
  if (holder === null || holder === Object.prototype || holder === Function.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === 'function' && !INTERNAL.includes(name))
    .map(([name]) => name);
  return [...new Set([...own, ...methodsOf(Object.getPrototypeOf(holder))])];
}

async function findTargets() {
  const found = new Map();
  const add = (label, holder, name) => found.set(holder[name], { label, holder, name });
  const { exports } = createRequire(import.meta.url)('varve/package.json');
  for (const entry of Object.keys(exports).filter((name) => !name.endsWith('.json'))) {
    const module = { ...(await import(`varve${entry.slice(1)}`)) };
    for (const [name, value] of Object.entries(module)) {
      if (value.prototype instanceof Error || NOT_CALLED.includes(name)) continue;
      if (typeof value === 'function') add(name, module, name);
      if (Object(value) !== value) continue;
      for (const method of methodsOf(value)) add(`${name}.${method}`, value, method);
    }
  }
  for (const name of methodsOf(User)) add(`User.${name}`, User, name);
  const methods = Object.entries(RECEIVERS).flatMap(([kind, receiver]) =>
    methodsOf(receiver({ some: () => [] }, () => 0)).map((name) => ({
      label: `${kind}#${name}`,
      receiver,
      name,
    })),
  );
  return [...found.values(), ...methods];
}

export const TARGETS = await findTargets();

const isClass = (callee) => /^class\b/.test(Function.prototype.toString.call(callee));

/** The symbols of the library that are meant to be seen are `each` and the keys of protocols. */
const isInternal = (part) =>
  typeof part === 'symbol' && part !== each && part.description !== 'odd' && !Symbol.keyFor(part);

function checkedCall(label, callee, receiver, args, note) {
  // Only a report spells the note out.
  note({ toString: () => `${label} with ${inspect(args, { depth: 3, customInspect: false })}` });
  // `assignTo` is the one function that changes an argument, which the others may share.
  const inputs = label === 'assignTo' ? args.slice(2) : [receiver, args];
  const before = snapshot(inputs);
  const call = () => (isClass(callee) ? new callee(...args) : callee.apply(receiver, args));
  const { value, error } = attempt(call, isDocumented);
  if (value instanceof Promise) value.catch((reason) => assert(isDocumented(reason), reason));
  assert(isSame(before, snapshot(inputs)), 'An input was changed');
  const symbols = snapshot([value, error?.path, error?.issues]).filter(isInternal);
  assert(
    symbols.every((symbol) => before.includes(symbol)),
    'A symbol leaked',
  );
  return before.includes(value) ? undefined : value;
}

/** What a factory makes is part of the API too: types, fields, reducers and adapters. */
function useProduct({ label, holder }, product, random, hostile, note) {
  if (Object(product) !== product) return;
  const call = (name, callee, receiver) => {
    const args = argumentsFor(random, hostile, name, false);
    checkedCall(`its ${name}`, callee, receiver, args, note);
  };
  if (holder === t) {
    checkedCall('getAs', getAs, undefined, [hostile.value(), [], product], note);
  } else if (/^(persist|devTools)/.test(label)) {
    for (const name of methodsOf(product)) call(name, product[name], product);
  } else if (typeof product === 'function') call('result', product);
}

/** The targets take turns, so that a run of `TARGETS.length` cases misses none. */
export function fuzzExports(random, note, caseNumber) {
  const target = TARGETS[caseNumber % TARGETS.length];
  const hostile = hostileValues(random, note);
  const prototypes = snapshotOfPrototypes();
  const make = (value) => attempt(() => target.receiver(random, value), isDocumented).value;
  const holder = target.holder ?? make(() => hostile.value()) ?? make(() => 0);
  const args = argumentsFor(random, hostile, target.name, !target.holder);
  const product = checkedCall(target.label, holder[target.name], holder, args, note);
  if (target.holder) useProduct(target, product, random, hostile, note);
  assert(isSame(prototypes, snapshotOfPrototypes()), 'A prototype was changed');
  return 1;
}

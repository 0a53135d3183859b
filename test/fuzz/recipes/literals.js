/**
 * The values that a recipe writes. A literal is a number, `{ name }` for a variable,
 * `{ spread }` for a shallow copy of one, or `{ kind, place, entries }`.
 */
import { print, run } from './code.js';
import { KINDS, MAP_KEYS, PLACES, placeIn } from './kinds.js';
import {
  entriesOf,
  familyOf,
  fits,
  isDraft,
  isNode,
  lockMember,
  memberKeyOf,
  need,
  nodeOf,
  open,
  slotOf,
} from './model.js';

const SPREADS = {
  object: ['object', '({ ...value })'],
  array: ['array', 'value.filter(() => true)'],
  map: ['map', 'new Map(value)'],
  set: ['set', 'new Set([...value])'],
  Note: ['object', '({ ...value })'],
  List: ['List', 'List([...value])'],
};

export function randomLiteral(random, scene, place, depth) {
  const { kinds, isChecked } = PLACES[place];
  if (!kinds.length) return random.below(3);
  if (!isChecked && random.chance(0.3)) {
    const name = scene.pickName(random, (node) => fits(node, place));
    if (name) return random.chance(0.15) ? { spread: name } : { name };
  }
  if (!isChecked && (depth < 0 || random.chance(0.15))) return random.below(3);
  return randomContainer(random, scene, random.pick(kinds), place, depth);
}

export function randomContainer(random, scene, kind, place, depth) {
  const { family, keys } = KINDS[kind];
  const child = (key) => randomLiteral(random, scene, placeIn(kind, place, key), depth - 1);
  let entries;
  if (family === 'object') {
    const present = kind === 'object' ? keys.filter(() => random.chance(0.2 + depth / 6)) : keys;
    // A struct starts out valid.
    entries = present.map((key) => [key, key === 'to' ? 2 + random.below(3) : child(key)]);
    if (kind === 'object' && (place === 'member' || random.chance(0.5))) {
      entries.push(['id', 10 + random.below(90)]);
    }
  } else if (kind === 'index') {
    const name = scene.pickName(random, (node) => isDraft(node) && fits(node, 'member'));
    entries = name ? [[0, { name }]] : [];
  } else {
    // Items of one shape let the rule for kinds be checked inside them.
    const model = family !== 'set' && random.chance(0.3) ? child() : undefined;
    const used = MAP_KEYS.slice(random.below(4));
    entries = used.map((key) => [key, model ?? child()]);
    if (family === 'set') {
      entries = entries.filter(([, item], at) => entries.findIndex(([, b]) => b === item) === at);
    }
  }
  return { kind, place, entries };
}

/** The node of a literal, whose `real` is the value itself. */
export function build(literal, scene) {
  if (!isNode(literal)) return literal;
  if (literal.name) return scene.storable(literal.name);
  if (literal.spread) return buildSpread(scene.storable(literal.spread), scene);
  const { kind, place, entries } = literal;
  const { family, code } = KINDS[kind];
  const slots = family === 'list' ? [] : new Map();
  const parts = family === 'object' ? {} : [];
  for (const [key, childLiteral] of entries) {
    const child = build(childLiteral, scene);
    need(fits(child, placeIn(kind, place, key)) && (kind !== 'index' || isDraft(child)));
    const real = child.real ?? child;
    if (family === 'object') parts[key] = real;
    else parts.push(family === 'map' ? [key, real] : real);
    if (family === 'list') slots.push(slotOf(child));
    else slots.set(family === 'set' ? memberKeyOf(child) : key, slotOf(child));
    if (kind === 'Set') lockMember(child);
  }
  need(family !== 'set' || slots.size === entries.length);
  const node = nodeOf(kind, place, slots, scene.recipe);
  node.real = run(code, undefined, undefined, parts);
  return node;
}

function buildSpread(from, scene) {
  need(SPREADS[from.kind]);
  const [kind, code] = SPREADS[from.kind];
  const entries = entriesOf(from).map(([key, slot]) => [key, slotOf(open(from, slot))]);
  need(entries.every(([, { value }]) => scene.isStorable(value)));
  const slots = familyOf(from) === 'list' ? entries.map(([, slot]) => slot) : new Map(entries);
  const node = nodeOf(kind, from.place, slots, scene.recipe);
  node.real = run(code, undefined, undefined, from.real);
  return node;
}

export function printLiteral(literal, scene) {
  if (!isNode(literal)) return `${literal}`;
  if (literal.name) return literal.name;
  if (literal.spread) {
    return print(SPREADS[scene.variable(literal.spread).kind][1], { value: literal.spread });
  }
  const { family, code } = KINDS[literal.kind];
  const parts = literal.entries.map(([key, child]) => {
    const text = printLiteral(child, scene);
    return family === 'object'
      ? `${key}: ${text}`
      : family === 'map'
        ? `["${key}", ${text}]`
        : text;
  });
  const value = family === 'object' ? `{ ${parts.join(', ')} }` : `[${parts.join(', ')}]`;
  return print(code, { value });
}

/** Literals that are a little smaller than this one. */
export function* smallerLiterals(literal) {
  if (!isNode(literal)) return;
  yield 0;
  const { kind, entries = [] } = literal;
  for (const [at, [key, child]] of entries.entries()) {
    if (kind === 'object' || !KINDS[kind].keys)
      yield { ...literal, entries: entries.toSpliced(at, 1) };
    for (const smaller of smallerLiterals(child)) {
      yield { ...literal, entries: entries.with(at, [key, smaller]) };
    }
  }
}

/** Steps that change nothing. Each checks what it gets, and may give a node for a new variable. */
import { checkDeep, checkShallow } from './check.js';
import { KINDS } from './kinds.js';
import {
  contains,
  familyOf,
  finalKindOf,
  isChanged,
  isDraft,
  isIndex,
  isNode,
  isValid,
  looksSame,
  memberKeyOf,
  need,
  nodeOf,
  open,
  sizeOf,
  slotAt,
  slotOf,
  someSlot,
  sourceOf,
} from './model.js';
import { detached, snapshot } from './snapshot.js';

const CALLBACK_METHODS = ['find', 'findLastIndex', 'filter', 'some', 'every', 'map', 'forEach'];

const CHILD_READS = {
  object: ['target[key]', 'target[key]', 'getIn(target, [key])', '({ ...target })[key]'],
  list: ['[...target][key]', 'getIn(target, [key])'],
  array: [
    ...['target[key]', 'target[key]', 'target[key]', 'target.at(key)', 'target.slice(key)[0]'],
    ...['[...target][key]', 'getIn(target, [key])'],
    'target.find((_, index) => index === key)',
    'target.filter((_, index) => index >= key)[0]',
    ...CALLBACK_METHODS.map((method) => `itemPassed(target, "${method}", key)`),
  ],
  map: ['target.get(key)', 'target.get(key)', 'getIn(target, [key])', 'new Map(target).get(key)'],
  set: ['[...target.keys()].find((member) => (member.id ?? member) === key)'],
};

const isPersistent = (value) => isNode(value) && KINDS[finalKindOf(value)].isValue;
const isArrayLike = (node) => node.kind === 'array' || (node.kind === 'List' && isDraft(node));

function child(scene, target, { key, variant }) {
  const slot = slotAt(target, key);
  need(slot);
  const codes = CHILD_READS[isArrayLike(target) ? 'array' : familyOf(target)];
  const node = open(target, slot);
  checkShallow(scene.run(codes[variant % codes.length], target, key), node, ['the read']);
  return node;
}

function everything(scene, target, step) {
  scene.log(() => `readAll(${step.target});`);
  checkDeep(target.real, target, [step.target]);
}

/** Hashing reads all of a value through varve's protocol, and must change nothing. */
function hash(scene, target) {
  need(isDraft(target));
  scene.run('hash(target)', target);
}

function current(scene, target) {
  need(isDraft(target) && target.becomes !== 'Range');
  const node = detached(target);
  if (!isValid(node)) scene.allowInThisStep('ValidationError');
  checkDeep(scene.run('current(target)', target), node, ['current']);
  return contains(node, isIndex) ? undefined : node;
}

function original(scene, target) {
  need(!target.becomes);
  const node = sourceOf(target);
  checkShallow(scene.run('original(target)', target), node, ['original']);
  return node;
}

function getter(scene, target, { variant }) {
  const { count } = KINDS[target.kind];
  need(count && isDraft(target));
  const slot = slotAt(target, variant % 2 ? count : 'a');
  need(slot);
  const field = open(target, slot);
  if (variant % 2) {
    need(isNode(field) && familyOf(field) !== 'object');
    return checkShallow(scene.run('target.count', target), sizeOf(field), ['count']);
  }
  const node = isPersistent(field) ? snapshot(field) : field;
  checkShallow(scene.run('target.child', target), node, ['child']);
  return isPersistent(field) ? undefined : node;
}

/** A Record's method that gives a changed copy. */
function method(scene, target, { key, variant }) {
  need(isDraft(target) && KINDS[target.kind].isValue && ['n', 'from', 'to'].includes(key));
  need(familyOf(target) === 'object' && slotAt(target, key));
  // Only a valid struct converts an object in its field.
  need(isValid(target) || !contains(target, ({ becomes }) => becomes === 'Range'));
  // A method may see an earlier value, in which what a variable added since is not finished.
  need(!contains(target, ({ source }) => source.hasLateChild));
  const value = variant % 5;
  const slots = new Map(snapshot(target).slots).set(key, slotOf(value));
  const node = nodeOf(target.kind, target.place, slots);
  if (!isValid(node)) scene.allowInThisStep('ValidationError');
  checkDeep(scene.run('target.with(key, value)', target, key, value), node, ['the result']);
  return contains(node, isIndex) ? undefined : node;
}

/** A draft finds a value by its draft, and also by the value itself until that draft changes. */
export function holds(holder, slot, value) {
  const held = open(holder, slot);
  return held === value || (isDraft(holder) && slot.value === value && !isChanged(held));
}

function search(scene, target, step) {
  const value = scene.variable(step.other);
  if (familyOf(target) === 'set') {
    need(finalKindOf(target) !== 'SortedSet' && (isDraft(target) || target.kind !== 'Set'));
    const slot = slotAt(target, memberKeyOf(value));
    need(!slot || holds(target, slot, value));
    return checkShallow(scene.run('target.has(value)', target, 0, value), !!slot, ['has']);
  }
  need(isDraft(target) && familyOf(target) === 'list');
  const mightMatch = (slot) => looksSame(sourceOf(slot.value), sourceOf(value));
  const index = target.slots.findIndex((slot) => holds(target, slot, value));
  need(index < 0 ? !someSlot(target, mightMatch) : !target.slots.slice(0, index).some(mightMatch));
  checkShallow(scene.run('target.indexOf(value)', target, 0, value), index, ['indexOf']);
}

export const READS = { child, everything, hash, current, original, getter, method, search };

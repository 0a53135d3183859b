/** Chooses the next step. It only aims well: each action skips what does not apply. */
import { KINDS, MAP_KEYS, placeIn } from './kinds.js';
import { randomLiteral } from './literals.js';
import { familyOf, finalKindOf, isDraft, isNode, sizeOf, someSlot } from './model.js';

const hasContainers = (node) => someSlot(node, ({ value }) => isNode(value));
const hasGetters = (node) => isDraft(node) && KINDS[node.kind].count;
const isSearched = (node) => familyOf(node) === 'set' || familyOf(node) === 'list';

/** An action, how often it is taken, and what it is taken on. */
const CHOICES = [
  ['child', 24, (node) => isDraft(node) && hasContainers(node)],
  ['child', 5, (node) => sizeOf(node) > 0],
  ['store', 26, isDraft],
  ['store', 8, (node) => node.owner],
  ['remove', 6, isDraft],
  ['remove', 2, (node) => node.owner],
  ['replace', 5, (node) => isDraft(node) && !isSearched(node) && hasContainers(node)],
  ['everything', 2, isNode],
  ['hash', 1, isDraft],
  ['current', 3, isDraft],
  ['original', 2, isNode],
  ['getter', 3, hasGetters],
  ['method', 2, hasGetters],
  ['search', 3, isSearched],
  ['produce', 1, isNode],
  ['append', 1, (node) => isDraft(node) && node.kind === 'Box'],
].flatMap(([action, weight, suits]) => Array(weight).fill({ action, suits }));

function randomKey(random, node, action) {
  if (action === 'child' || action === 'replace') {
    const keys = [];
    for (const [key, { value }] of node.slots.entries()) if (isNode(value)) keys.push(key);
    return random.pick(keys.length ? keys : [...node.slots.keys()]);
  }
  if (familyOf(node) === 'list') return random.below(sizeOf(node) + 1);
  return random.pick(KINDS[finalKindOf(node)].keys ?? MAP_KEYS);
}

export function randomStep(random, scene, name) {
  const { action, suits } = random.pick(CHOICES);
  const target = scene.pickName(random, suits);
  if (!target) return undefined;
  const node = scene.variable(target);
  const key = randomKey(random, node, action);
  const variant = random.below(720);
  const step = { action, name, target, key, variant, value: undefined, other: undefined };
  if (action === 'store') {
    const place = placeIn(finalKindOf(node), node.place, key);
    if (place === 'number') step.value = random.chance(0.05) ? -1 : random.below(4);
    else step.value = randomLiteral(random, scene, place, random.below(2));
  } else if (action === 'search' || action === 'remove') {
    const isSet = familyOf(node) === 'set';
    step.other = scene.pickName(random, (other) => !isSet || other.slots.has?.('id'));
  }
  return step;
}

/** One run of a recipe, on the real drafts and on the model, step by step. */
import { current, produce } from 'varve';
import { checkDeep, checkShallow, checkSound, Fault } from './check.js';
import { print, run } from './code.js';
import { KINDS } from './kinds.js';
import { build, printLiteral } from './literals.js';
import {
  contains,
  draftOf,
  hasOwnChanges,
  isChanged,
  isDraft,
  isIndex,
  isNode,
  isValid,
  need,
  reach,
  SKIP,
} from './model.js';
import { READS } from './reads.js';
import { contentsOf, detached, snapshot } from './snapshot.js';
import { WRITES } from './writes.js';

const ACTIONS = { ...READS, ...WRITES };
const ENDED = Symbol('ended by an allowed error');

/** With drafts in its base, a recipe may see them at any moment, so it keeps to its own. */
const PLAIN_ACTIONS = ['child', 'everything', 'store', 'remove', 'replace'];

export class Scene {
  /** The variables in scope, as `{ name, node }`. */
  variables = [];
  /** The values that must stay as the model has them, whatever `produce` does. */
  watched = [];
  recipe = undefined;
  depth = 0;
  stepCount = 0;
  mustEnd = false;
  /** One container was changed both ways. */
  hasClash = false;
  /** The `child` drafts whose value was replaced through a variable, or `movedIn` a list. */
  displaced = [];
  #step;
  #allowedError;
  #lines;

  /** `stepsOf(call)` gives the steps of a call of `produce`. `lines` collects the code. */
  constructor(stepsOf, lines) {
    this.stepsOf = stepsOf;
    this.#lines = lines;
  }

  variable(name) {
    const found = this.variables.find((variable) => variable.name === name);
    need(found);
    return found.node;
  }

  /** The rules do not say what a plain value is to two recipes at once, so each stores its own. */
  isStorable(node) {
    if (!isNode(node)) return true;
    if (node.isPinned) return false;
    if (node.owner) return node.owner === this.recipe;
    return this.depth < 2 || isDraft(node) || KINDS[node.kind].isValue;
  }

  storable(name) {
    const node = this.variable(name);
    need(this.isStorable(node));
    return node;
  }

  /** A variable that passes `test`, and more often a recent one. */
  pickName(random, test) {
    const { length } = this.variables;
    const start = length - 1 - random.below(random.chance(0.5) ? Math.min(3, length) : length);
    for (let count = 0; count < length; count++) {
      const { name, node } = this.variables[(start - count + length) % length];
      if (test(node)) return name;
    }
  }

  declare(name, node) {
    if (!isNode(node)) return;
    this.variables.push({ name, node });
    if (!isDraft(node)) this.watched.push({ name, node });
  }

  build(literal) {
    return build(literal, this);
  }

  define(name, literal) {
    const node = this.build(literal);
    this.log(() => `const ${name} = ${printLiteral(literal, this)};`);
    this.declare(name, node);
  }

  /** A value that the base does not hold would count as the recipe's own. */
  forgetAllOutside(name) {
    const inside = new Set();
    reach(this.variable(name), () => {}, inside);
    this.variables = this.variables.filter(({ node }) => inside.has(node));
  }

  log(lineOf) {
    this.#lines?.push('  '.repeat(this.depth) + lineOf());
  }

  run(code, target, key, value) {
    this.log(() => `const ${this.#step.name} = ${this.#print(code, key, value)};`);
    return run(code, target.real, key, value?.real ?? value);
  }

  runWrite(code, target, key, value) {
    const { name, value: literal } = this.#step;
    if (isNode(literal)) this.log(() => `const ${name} = ${printLiteral(literal, this)};`);
    this.log(() => `${this.#print(code, key, value)};`);
    run(code, target.real, key, value?.real ?? value);
  }

  #print(code, key, value) {
    const { target, other, name } = this.#step;
    const valueText = isNode(value) ? (other ?? name) : `${value}`;
    return print(code, { target, key: JSON.stringify(key), value: valueText });
  }

  allowInThisStep(errorName) {
    this.#allowedError = errorName;
  }

  /** From here on, rule 3 allows a `TypeError`, and does not say what a read gives. */
  get isInConflict() {
    return this.hasClash || this.displaced.some(({ child }) => isChanged(child));
  }

  /** Runs the outermost call, and throws a `Fault` or the error that should not have been. */
  play(call) {
    try {
      const result = this.#produce(call);
      checkSound(result, ['result']);
    } catch (error) {
      if (error !== ENDED) throw error;
    }
    for (const { name, node } of this.watched) checkDeep(node.real, node, [name], true);
  }

  #produce(call) {
    const base = this.variable(call.target);
    need(!base.isPinned && !contains(base, isIndex));
    const outer = this.recipe;
    const recipe = { hasDraftsInBase: !isDraft(base) && contains(base, isDraft) };
    // A base that is a draft, or holds some, stands for its current value.
    const start = detached(recipe.hasDraftsInBase ? draftOf(base, {}, true) : base);
    need(isValid(start));
    const root = draftOf(start, recipe, true);
    root.isInBase = true;
    const { length } = this.variables;
    const finished = new Map();
    let expected;
    let real;
    this.log(() => `const ${call.name} = produce(${call.target}, (${call.name}Draft) => {`);
    try {
      real = produce(base.real, (draft) => {
        this.recipe = recipe;
        this.depth++;
        checkShallow(draft, root, ['the draft']);
        this.declare(`${call.name}Draft`, root);
        for (const step of this.stepsOf(call, this)) {
          this.#take(step);
          if (this.mustEnd || this.isInConflict) break;
        }
        expected = snapshot(root, recipe, finished);
      });
    } catch (error) {
      throw this.#isAllowed(error, expected) ? ENDED : error;
    } finally {
      this.recipe = outer;
      this.variables.length = length;
      this.depth--;
      this.log(() => '});');
    }
    if (
      this.displaced.some(({ child, movedIn }) => finished.has(movedIn) && hasOwnChanges(child))
    ) {
      throw new Fault('No TypeError');
    }
    if (outer)
      return this.mustEnd || this.isInConflict
        ? undefined
        : this.#keep(real, expected, recipe, call.name);
    if (!isValid(expected)) throw new Fault('No ValidationError');
    checkDeep(real, expected, [call.name]);
    return expected;
  }

  /** Checks the result of an inner recipe, and makes it a value of the outer one, if it can. */
  #keep(real, expected, inner, name) {
    if (inner.hasDraftsInBase) {
      // The drafts that it did not change may stay drafts, so only the contents count.
      if (isValid(expected))
        checkDeep(current(real), contentsOf(draftOf(expected, {}, true)), [name]);
      return undefined;
    }
    checkDeep(real, expected, [name]);
    reach(expected, (node) => {
      if (node.owner !== inner) return;
      node.owner = this.recipe;
      node.drafts = [];
    });
    return contains(expected, (node) => node.isPinned || isIndex(node)) ? undefined : expected;
  }

  #isAllowed(error, expected) {
    if (error.name === this.#allowedError) return true;
    if (error.name === 'ValidationError') return expected && !isValid(expected);
    return error instanceof TypeError && this.isInConflict && /both/.test(error.message);
  }

  #take(step) {
    this.#step = step;
    try {
      if (this.recipe.hasDraftsInBase) {
        need(
          PLAIN_ACTIONS.includes(step.action) && this.variable(step.target).recipe === this.recipe,
        );
      }
      const node =
        step.action === 'produce'
          ? this.#produce(step)
          : ACTIONS[step.action](this, this.variable(step.target), step);
      this.declare(step.name, node);
      this.stepCount++;
    } catch (error) {
      if (error !== SKIP) throw error;
    }
    this.#allowedError = undefined;
  }
}

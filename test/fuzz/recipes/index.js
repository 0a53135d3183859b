/**
 * Random recipes against a model of the rules in docs/drafts.md. They store every kind of value,
 * in several places, write through drafts and variables, call methods, and nest `produce`.
 */
import { randomContainer, randomLiteral } from './literals.js';
import { SKIP } from './model.js';
import { Scene } from './scene.js';
import { shrink } from './shrink.js';
import { randomStep } from './steps.js';

const MAX_STEPS = 60;
const MAX_NESTED_STEPS = 10;
const ROOT_KINDS = ['object', 'object', 'object', 'object', 'List', 'Map', 'Note', 'Trip'];

/** Gives what went wrong, if anything. `literalOf` gives the base, and a part that it repeats. */
function faultOf(scene, call, literalOf) {
  try {
    for (const name of ['shared', 'base']) scene.define(name, literalOf(name));
    scene.forgetAllOutside('base');
    scene.play(call);
  } catch (error) {
    if (error !== SKIP) return error;
  }
}

function replay(call, lines) {
  return faultOf(new Scene(({ steps }) => steps, lines), call, (name) => call[name]);
}

export function fuzzRecipes(random, note) {
  let variableCount = 0;
  // Each step is chosen after the one before it has run, and kept for the replay.
  const scene = new Scene(function* (call) {
    call.steps = [];
    const limit = scene.depth > 1 ? MAX_NESTED_STEPS : MAX_STEPS;
    for (let left = random.below(limit); left >= 0; left--) {
      const step = randomStep(random, scene, `v${++variableCount}`);
      if (!step) continue;
      call.steps.push(step);
      yield step;
    }
  });
  const call = { name: 'result', target: 'base' };
  const fault = faultOf(scene, call, (name) => {
    call[name] =
      name === 'base'
        ? randomContainer(random, scene, random.pick(ROOT_KINDS), 'persistent', 2)
        : randomLiteral(random, scene, random.pick(['native', 'persistent']), 1);
    return call[name];
  });
  if (!fault) return scene.stepCount;

  const gist = (error) => error?.message.slice(0, 8);
  const smallest = shrink(call, (smaller) => gist(replay(smaller)) === gist(fault));
  const lines = [];
  const error = replay(smallest, lines);
  note(lines.join('\n'));
  throw error ?? fault;
}

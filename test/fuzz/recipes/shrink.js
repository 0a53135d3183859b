import { smallerLiterals } from './literals.js';

function* smallerCalls(call) {
  const { steps = [] } = call;
  for (let at = steps.length - 1; at >= 0; at--) yield { ...call, steps: steps.toSpliced(at, 1) };
  for (const [at, step] of steps.entries()) {
    for (const smaller of smallerCalls(step)) yield { ...call, steps: steps.with(at, smaller) };
  }
  for (const part of ['value', 'base', 'shared']) {
    for (const smaller of smallerLiterals(call[part])) yield { ...call, [part]: smaller };
  }
  if (call.variant > 5) {
    for (let variant = 0; variant <= 5; variant++) yield { ...call, variant };
  }
}

/** Drops steps and parts of values from a call of `produce`, for as long as it `fails`. */
export function shrink(call, fails) {
  for (const smaller of smallerCalls(call)) if (fails(smaller)) return shrink(smaller, fails);
  return call;
}

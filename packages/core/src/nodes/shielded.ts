import type { Properties } from '../base/classify.js';

let arePrivateFieldsVisible: boolean | undefined;

/**
 * Keeps an instance that has only `#private` fields out of a deep freezer's reach. React Native's
 * Babel preset turns such fields into properties. There, this gives a stand-in that has no
 * properties of its own, and inherits the instance's methods, bound. Elsewhere it gives the instance.
 */
export function shielded<Instance extends object>(instance: Instance): Instance {
  arePrivateFieldsVisible ??= Reflect.ownKeys(instance).length > 0;
  if (!arePrivateFieldsVisible) return instance;
  const methods = Object.getPrototypeOf(instance);
  const bound: Properties = {};
  for (const name of Object.getOwnPropertyNames(methods)) {
    if (name !== 'constructor') bound[name] = methods[name].bind(instance);
  }
  return Object.create(bound);
}

import { fromJS, Map } from 'immutable';
import { methodMap, pathMethods } from './shared.js';

export const map = methodMap(Map);
export const persistent = { ...pathMethods, fromJS, uniq: (list) => list.toOrderedSet() };

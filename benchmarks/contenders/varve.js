import { fromJS, Map, uniq } from 'varve';
import { methodMap, pathMethods } from './shared.js';

export const map = methodMap(Map);
export const persistent = { ...pathMethods, fromJS, uniq };

// Libraries that work on plain objects. None of these adapters changes its input.
import { draftAdapters } from './shared.js';

export async function lodash() {
  const { default: _ } = await import('lodash');
  return {
    getIn: (root, path) => _.get(root, path),
    getByText: (root, text) => _.get(root, text),
    mergeDeep: (target, source) => _.merge({}, target, source),
    equals: _.isEqual,
  };
}

export async function esToolkit() {
  const { isEqual, toMerged } = await import('es-toolkit');
  const { get } = await import('es-toolkit/compat');
  return { getIn: get, getByText: get, mergeDeep: toMerged, equals: isEqual };
}

export async function dlv() {
  const { default: get } = await import('dlv');
  return { getIn: get, getByText: get };
}

export async function fastifyDeepmerge() {
  const { default: deepmerge } = await import('@fastify/deepmerge');
  return { mergeDeep: deepmerge() };
}

export const fastDeepEqual = async () => ({ equals: (await import('fast-deep-equal')).default });

export const fastEquals = async () => ({ equals: (await import('fast-equals')).deepEqual });

export const immer = async () => draftAdapters((await import('immer')).produce);

export const mutative = async () => draftAdapters((await import('mutative')).create);

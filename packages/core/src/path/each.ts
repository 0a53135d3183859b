/** The wildcard step: every child of a container. For `selectIn` and the writers. */
export const each: unique symbol = Symbol.for('varve.each');

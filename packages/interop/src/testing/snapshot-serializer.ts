import { currentOf, describe, entriesOf, ownContainer, typeNameOf, wrongType } from '#core';

/** The part of pretty-format's configuration that lays out a container. */
interface Layout {
  readonly indent: string;
  readonly maxDepth: number;
  readonly min: boolean;
  readonly spacingInner: string;
  readonly spacingOuter: string;
}

/** A plugin for pretty-format, as Vitest and Jest take it. */
export interface SnapshotSerializer {
  test(value: unknown): boolean;
  serialize<Config extends Layout, Refs>(
    value: object,
    config: Config,
    indentation: string,
    depth: number,
    refs: Refs,
    print: (value: unknown, config: Config, indent: string, depth: number, refs: Refs) => string,
  ): string;
}

/**
 * For `expect.addSnapshotSerializer`. Without it, a snapshot shows a value's `toJSON`, which has no
 * class names or key types, and throws where a key is an object.
 */
export const snapshotSerializer: SnapshotSerializer = {
  test: (value) => ownContainer(value) !== undefined,
  serialize(given, config, indentation, depth, refs, print) {
    const value = currentOf(given);
    const container = ownContainer(value);
    if (!container) throw wrongType('a value that `test` accepts', value);
    if (typeof print !== 'function') throw wrongType("pretty-format's printer", print);
    const name = typeNameOf(container, value) ?? describe(value);
    if (depth >= config.maxDepth) return `[${name}]`;

    const inner = indentation + config.indent;
    const show = (child: unknown): string => print(child, config, inner, depth + 1, refs);
    const { kind } = container;
    const separator = kind === 'map' ? ' => ' : kind === 'record' ? ': ' : undefined;
    const [keys, values] = entriesOf(container, value);
    const lines = values.map(
      (child, index) => inner + (separator ? show(keys[index]) + separator : '') + show(child),
    );
    const { spacingInner, spacingOuter, min } = config;
    const body = lines.length
      ? spacingOuter +
        lines.join(`,${spacingInner}`) +
        (min ? '' : ',') +
        spacingOuter +
        indentation
      : '';
    return kind === 'list' ? `${name} [${body}]` : `${name} {${body}}`;
  },
};

import type { DocumentOptions, ParseOptions, SchemaOptions, Tags } from 'yaml';

export const BINARY = 'tag:yaml.org,2002:binary';
export const ORDERED_MAP = 'tag:yaml.org,2002:omap';
export const SET = 'tag:yaml.org,2002:set';
const PAIRS = 'tag:yaml.org,2002:pairs';
const FLOAT = 'tag:yaml.org,2002:float';

/**
 * These tags are only recognised here, and read later. The package's own versions take quadratic
 * time over an ordered map, and skip whatever is not Base64.
 */
function customTags(standard: Tags): Tags {
  const deferred: Tags = [
    { tag: BINARY, resolve: (text: string) => text },
    { tag: ORDERED_MAP, collection: 'seq' },
    { tag: PAIRS, collection: 'seq' },
    { tag: SET, collection: 'map' },
  ];
  // Last, so that it applies only to an explicit `!!float 1`, which the package refuses.
  const wholeFloat = { tag: FLOAT, default: true, test: /^[-+]?\d+$/, resolve: Number };
  return [...deferred, ...standard, wholeFloat];
}

export type Options = ParseOptions & DocumentOptions & SchemaOptions;

/** `OPTIONS`, with the caller's tags recognised on any kind of node. */
export function optionsWith(names: readonly string[]): Options {
  const own = names.flatMap(
    (tag): Tags => [
      { tag, resolve: (text: string) => text },
      { tag, collection: 'seq' },
      { tag, collection: 'map' },
    ],
  );
  return { ...OPTIONS, customTags: (standard) => [...own, ...customTags(standard)] };
}

const OPTIONS: Options = {
  customTags,
  intAsBigInt: true,
  merge: true,
  // The package's duplicate check takes quadratic time. Building a Map finds the same duplicates.
  uniqueKeys: false,
};

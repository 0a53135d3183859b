/** Which of a table's names fills which place in a struct. */
import { formatPath } from '#core';
import { type Definition, ruleOf, t } from '#struct';
import { type Place, placeOf } from './places.js';
import { targetOf } from './target.js';

function pathOf(place: Place): string {
  return formatPath(place.map(({ key }) => key));
}

/** The characters that a loose match ignores, though they are no mere spelling: the `%` of `Change %`. */
function countSigns(name: string): number {
  return name.match(/[^\p{L}\p{M}\p{N}\s_.[\]"-]/gu)?.length ?? 0;
}

/** Finds the place for any of `names`. Of several for one place, those that are not the closest lose it. */
export function placerFor(
  definition: Definition,
  names: readonly string[],
): (name: string) => Place | undefined {
  const distanceOf = (name: string, place: Place): number =>
    Math.abs(countSigns(name) - countSigns(pathOf(place)));
  const closest = new Map<string, number>();
  for (const name of names) {
    const place = placeOf(definition, name);
    if (place)
      closest.set(
        pathOf(place),
        Math.min(distanceOf(name, place), closest.get(pathOf(place)) ?? Infinity),
      );
  }
  return (name) => {
    const place = placeOf(definition, name);
    if (place && distanceOf(name, place) <= (closest.get(pathOf(place)) ?? Infinity)) return place;
    // The struct itself keeps or rejects it.
    return definition.unknownKeys === 'ignore'
      ? undefined
      : [{ key: name, target: targetOf([ruleOf(t.unknown)]) }];
  };
}

/** Gives what two of `names` share if they fill the same field, or `undefined` for one that is not read. */
export function identifierFor(
  definition: Definition,
  names: readonly string[],
): (name: string) => string | undefined {
  const placeFor = placerFor(definition, names);
  return (name) => {
    const place = placeFor(name);
    return place && pathOf(place);
  };
}

import {
  type Container,
  describe,
  type Holds,
  isKeyed,
  isObject,
  isPlain,
  type MapOf,
  ownContainer,
  Map as PersistentMap,
  type Shaped,
  wrongType,
} from '#core';
import { safeText } from './safe-text.js';

type SliceReducer = (state: never, action: never) => unknown;

interface Action {
  readonly type: string;
}

type Reducers = { readonly [key: string]: SliceReducer };

/** The state type of each reducer in `R`. */
export type SlicesOf<R extends Reducers> = { -readonly [K in keyof R]: ReturnType<R[K]> };

/** The root reducer. It accepts any action, since Redux calls every reducer with every action. */
export type CombinedReducer<State> = (
  state: State | Preloaded<State> | undefined,
  action: Action | (Action & { readonly [key: string]: unknown }),
) => State;

/** A Map made from a literal, whose keys each have a type. */
type LiteralMap<Fields> = Holds<'map', unknown, unknown> & Shaped<Fields, unknown>;

/** A preloaded Map may omit slices, which then start from their reducers' defaults. */
type Preloaded<State> =
  State extends LiteralMap<infer Slices> ? LiteralMap<Partial<Slices>> : never;

/** In a Record, each reducer must be for a field, and keep that field's type. */
type ReducersFor<State> =
  State extends LiteralMap<unknown>
    ? never
    : State extends Holds<'map', unknown, unknown>
      ? Reducers
      : State extends Shaped<infer Fields, infer Input>
        ? {
            readonly [K in keyof Fields & keyof Input]?: (
              state: Fields[K],
              action: never,
            ) => Input[K];
          }
        : never;

/**
 * Redux's `combineReducers` for a root that is a Map, Record or struct. `initial` defaults to an
 * empty Map; a slice that it lacks starts from its reducer's default. Keys without a reducer are
 * kept. O(reducers), with one write for all the slices that changed.
 */
export function combineReducers<R extends Reducers>(
  reducers: R,
): CombinedReducer<MapOf<SlicesOf<R>>>;
export function combineReducers<R extends Reducers, Fields extends object & Partial<SlicesOf<R>>>(
  reducers: R,
  initial: LiteralMap<Fields>,
): CombinedReducer<MapOf<Omit<Fields, keyof R> & SlicesOf<R>>>;
export function combineReducers<
  State extends Holds<'map', unknown, unknown> | Shaped<unknown, unknown>,
>(reducers: ReducersFor<NoInfer<State>>, initial: State): CombinedReducer<State>;
export function combineReducers(reducers: Reducers, initial: object = PersistentMap()): unknown {
  if (!isObject(reducers) || !isPlain(reducers)) throw wrongType('an object of reducers', reducers);
  rootContainer(initial);
  const slices = Object.entries(reducers);
  for (const [key, reducer] of slices) {
    if (typeof reducer !== 'function') throw wrongType(`a reducer for "${key}"`, reducer);
  }

  return (state: object = initial, action: Action): object => {
    const container = rootContainer(state);
    const keys: string[] = [];
    const values: unknown[] = [];
    for (const [key, reducer] of slices) {
      const previous = container.get(state, key, undefined);
      const next = reducer(previous as never, action as never);
      if (next === undefined) {
        throw new TypeError(
          `Expected the reducer for "${key}" to return state for ${safeText(action?.type)}`,
        );
      }
      if (Object.is(next, previous)) continue;
      keys.push(key);
      values.push(next);
    }
    return keys.length ? container.setAll(state, keys, values) : state;
  };
}

function rootContainer(state: unknown): Container {
  const container = ownContainer(state);
  if (isKeyed(container)) return container;
  throw new TypeError(
    `Expected the root state to be a Map, Record or struct, got ${describe(state)}. For a plain root, which redux-persist needs, use Redux's own combineReducers`,
  );
}

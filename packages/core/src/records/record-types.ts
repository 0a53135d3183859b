import type { ToJS } from '../collections/conversion-types.js';
import type { Holds, Kind, Shaped } from '../containers/protocol.js';
import type { FieldsIn, InputForAll, Several } from '../containers/union-types.js';
import type { DeepSource, Resolver, Source } from '../merge/types.js';
import type { DeleteOptions } from '../path/delete-in.js';
import type { DynamicKey } from '../path/step-types.js';
import type {
  Accepted,
  Checked,
  GetIn,
  KeysOf,
  PathLike,
  Stored,
  Suggested,
  Updater,
  UpdaterWithDefault,
} from '../path/types.js';

/**
 * The type at path `P`. It uses `Self` only if the path does not start at a field, for the getters
 * of a subclass. Inside a class, `Self` is the type `this`, which path types cannot follow.
 */
type Read<Self, Fields, P, NotSet> =
  KeysOf<P> extends readonly [infer K, ...unknown[]]
    ? GetIn<[K] extends [keyof Fields] ? Shaped<Fields> : Self, P, NotSet>
    : GetIn<KeysOf<P> extends readonly [] ? Self : unknown, P, NotSet>;

/**
 * The methods of a Record or struct that stores `Fields`, and accepts `Input` for them. A write is
 * O(number of fields), keeps the subclass, and returns this record if it changes nothing.
 */
export interface RecordMethods<Fields, Input = Fields> extends Shaped<Fields, Input> {
  /** The value of a field, or `notSet` if there is no such field. */
  get<K extends string>(key: DynamicKey<K>): Fields[keyof Fields] | undefined;
  get<Self, K extends keyof FieldsIn<Self>>(this: Several<Self>, key: K): FieldsIn<Self>[K];
  get<K extends keyof Fields>(key: K, notSet?: unknown): Fields[K];
  get<NotSet>(key: string, notSet: NotSet): Fields[keyof Fields] | NotSet;
  /** Whether there is such a field. */
  has(key: unknown): key is keyof Fields;
  /** A copy with `value` in a field. An unknown field is a `ValidationError`. */
  set<Self, K extends string>(this: Self, key: DynamicKey<K>, value: Input[keyof Input]): Self;
  set<Self, K extends keyof FieldsIn<Self>>(
    this: Several<Self>,
    key: K,
    value: InputForAll<Self, K>,
  ): Self;
  set<Self, K extends keyof Input>(this: Self, key: K, value: Input[K]): Self;
  /** A copy with a field replaced by `updater(value)`. */
  update<Self, K extends keyof Fields & keyof Input>(
    this: Self,
    key: K,
    updater: (value: Fields[K]) => Input[K],
  ): Self;
  update<Self, K extends keyof Fields & keyof Input>(
    this: Self,
    key: K,
    notSet: Fields[K],
    updater: (value: Fields[K]) => Input[K],
  ): Self;
  update<Self, K extends keyof FieldsIn<Self>>(
    this: Several<Self>,
    key: K,
    updater: (value: FieldsIn<Self>[K]) => InputForAll<Self, K>,
  ): Self;
  /** Returns `updater(record)`, for use in a chain of calls. */
  update<Self, Result>(this: Self, updater: (record: Self) => Result): Result;
  /** A copy with a field reset to its default. */
  delete<Self>(this: Self, key: keyof Fields): Self;
  /** The value at `path`, or `notSet`. */
  getIn<Self, const P extends PathLike>(
    this: Self,
    path: P | NoInfer<Suggested<Self, P>>,
  ): Read<Self, Fields, P, undefined>;
  getIn<Self, const P extends PathLike, NotSet = undefined>(
    this: Several<Self>,
    path: P,
    notSet?: NotSet,
  ): GetIn<Self, P, NotSet>;
  getIn<Self, const P extends PathLike, NotSet>(
    this: Self,
    path: P | NoInfer<Suggested<Self, P>>,
    notSet: NotSet,
  ): Read<Self, Fields, P, NotSet>;
  /** Whether there is a value at `path`. */
  hasIn(path: PathLike): boolean;
  /** The value at these literal keys, or `undefined`. */
  dig<Self, const Keys extends readonly unknown[]>(
    this: Self,
    ...keys: Keys
  ): Read<Self, Fields, Keys, undefined>;
  /** A copy with `value` at `path`. */
  setIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    value: Accepted<Shaped<Fields, Input>, P>,
  ): Self;
  /**
   * A copy with the value at `path` replaced by `updater(value)`. If there is none, `updater` gets
   * `notSet`.
   */
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    updater: Updater<Shaped<Fields, Input>, P>,
  ): Self;
  updateIn<Self, const P extends PathLike>(
    this: Several<Self>,
    path: Checked<Self, P>,
    updater: Updater<Self, P>,
  ): Self;
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    notSet: Stored<Shaped<Fields, Input>, P>,
    updater: UpdaterWithDefault<Shaped<Fields, Input>, P>,
  ): Self;
  /** A copy without the value at `path`. */
  deleteIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    options?: DeleteOptions,
  ): Self;
  /** A copy with the fields of `sources`, like spread. */
  merge<Self>(this: Self, ...sources: Source<Shaped<Fields, Input>>[]): Self;
  /** Like `merge`, but `resolve(old, new, key)` decides each field that a source has. */
  mergeWith<Self>(
    this: Self,
    resolve: Resolver<Fields[keyof Fields], Input[keyof Input], Input[keyof Input], keyof Fields>,
    ...sources: Source<Shaped<Fields, Input>>[]
  ): Self;
  /** A copy with `sources` merged in at every depth, as the function `mergeDeep` does. */
  mergeDeep<Self>(this: Self, ...sources: DeepSource<Shaped<Fields, Input>>[]): Self;
  /** Like `mergeDeep`, but `resolve(old, new, key)` decides where the two cannot be merged. */
  mergeDeepWith<Self>(
    this: Self,
    resolve: Resolver,
    ...sources: DeepSource<Shaped<Fields, Input>>[]
  ): Self;
  /** A copy with `sources` merged into the container at `path`, shallowly. */
  mergeIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    ...sources: Source<Stored<Shaped<Fields, Input>, P>>[]
  ): Self;
  /** A copy with `sources` merged into the container at `path`, at every depth. */
  mergeDeepIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    ...sources: DeepSource<Stored<Shaped<Fields, Input>, P>>[]
  ): Self;
  /** Whether `other` is of the same type, with equal fields. */
  equals(other: unknown): boolean;
  /** The same as the function `hash`. */
  hashCode(): number;
  /** The fields, in a plain object. Shallow. */
  toObject(): Fields;
  /** The fields, for `JSON.stringify`. */
  toJSON(): Fields;
  /** A deep copy in plain objects and arrays. */
  toJS(): ToJS<Shaped<Fields>>;
  /** The type's name and the fields, on one line. */
  toString(): string;
}

/** A record: its fields as properties, and each method that no field hides. */
export type RecordOf<Fields, Input = RecordInput<Fields>> = Readonly<Fields> &
  ([keyof Fields & keyof RecordMethods<Fields>] extends [never]
    ? RecordMethods<Fields, Input>
    : string extends keyof Fields
      ? RecordMethods<Fields, Input>
      : Unhidden<RecordMethods<Fields, Input>, keyof Fields>);

/** `Omit` turns methods into properties, which a subclass cannot override with a method. */
type Unhidden<Methods, Hidden extends PropertyKey> = Omit<Methods, Hidden | 'toString'> &
  ('toString' extends Hidden ? unknown : { toString(): string });

/**
 * What a Record accepts. For a field that holds a Record, an object with some of its fields is
 * enough.
 */
export type RecordInput<Fields> = { [K in keyof Fields]: Fields[K] | PartOf<Fields[K]> };

/**
 * The partial input for a nested Record. A nullable field has none, since its default may be
 * `null`, and then no object is converted.
 */
type PartOf<T> = [T] extends [Holds<Kind, unknown, unknown>]
  ? never
  : [T] extends [Shaped<unknown, infer Input>]
    ? Partial<Input>
    : never;

type AnyRecord = RecordOf<{ [field: string]: unknown }>;

/** The records among `T`. Where `T` is too wide to name any, a record with unknown fields. */
export type RecordIn<T> = Extract<RecordsAmong<T>, T>;

type RecordsAmong<T> =
  T extends Holds<Kind, unknown, unknown> ? never : T extends Shaped<unknown> ? T : AnyRecord;

import type { ToJS } from '../collections/conversion-types.js';
import type { DeleteOptions } from '../path/delete-in.js';
import type { Accepted, Checked, GetIn, PathLike, Updater } from '../path/types.js';
import type { Holds, Kind, Shaped } from '../value/protocol.js';

/** A subclass may add getters, which paths can read, so an unknown key's type is unknown. */
type Read<Fields, P, NotSet> = [GetIn<Fields, P, never>] extends [never]
  ? unknown
  : GetIn<Shaped<Fields>, P, NotSet>;

/**
 * The methods of a Record or struct that stores `Fields`, and accepts `Input` for them. A write is
 * O(number of fields), keeps the subclass, and returns this record if it changes nothing.
 */
export interface RecordMethods<Fields, Input = Fields> extends Shaped<Fields, Input> {
  /** The value of a field, or `notSet` if there is no such field. */
  get<K extends keyof Fields>(key: K, notSet?: unknown): Fields[K];
  get<NotSet>(key: string, notSet: NotSet): Fields[keyof Fields] | NotSet;
  /** Whether there is such a field. */
  has(key: unknown): key is keyof Fields;
  /** With `value` in a field. An unknown field is a `ValidationError`. */
  set<Self, K extends keyof Input>(this: Self, key: K, value: Input[K]): Self;
  /** With what `updater` makes of a field's value. */
  update<Self, K extends keyof Fields & keyof Input>(
    this: Self,
    key: K,
    updater: (value: Fields[K]) => Input[K],
  ): Self;
  /** What `updater` makes of this whole record, for use in a chain. */
  update<Self, Result>(this: Self, updater: (record: Self) => Result): Result;
  /** With a field back at its default. */
  delete<Self>(this: Self, key: keyof Fields): Self;
  /** The value at `path`, or `notSet`. */
  getIn<const P extends PathLike, NotSet = undefined>(
    path: P,
    notSet?: NotSet,
  ): Read<Fields, P, NotSet>;
  /** Whether there is a value at `path`. */
  hasIn(path: PathLike): boolean;
  /** The value at these literal keys, or `undefined`. */
  dig<const Keys extends readonly unknown[]>(...keys: Keys): Read<Fields, Keys, undefined>;
  /** With `value` at `path`. */
  setIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    value: Accepted<Shaped<Fields, Input>, P>,
  ): Self;
  /** With what `updater` makes of the value at `path`, or of `notSet` where there is none. */
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    updater: Updater<Shaped<Fields, Input>, P, undefined>,
  ): Self;
  updateIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    notSet: Accepted<Shaped<Fields, Input>, P>,
    updater: Updater<Shaped<Fields, Input>, P, never>,
  ): Self;
  /** Without the value at `path`. */
  deleteIn<Self, const P extends PathLike>(
    this: Self,
    path: Checked<Shaped<Fields, Input>, P>,
    options?: DeleteOptions,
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
      : Omit<RecordMethods<Fields, Input>, keyof Fields>);

/** Where a field holds a Record, some of that Record's fields will do. */
export type RecordInput<Fields> = { [K in keyof Fields]: Fields[K] | PartOf<Fields[K]> };

type PartOf<T> =
  T extends Holds<Kind, unknown, unknown>
    ? never
    : T extends Shaped<unknown, infer Input>
      ? Partial<Input>
      : never;

/**
 * A field's types are members of an object type, which TypeScript only evaluates on demand. That
 * lets a struct refer to itself without an annotation.
 */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { PathLike, RecordOf, ValidationError } from '#core';

export interface FieldTypes {
  readonly output: unknown;
  readonly input: unknown;
  readonly optional: boolean;
}

/** A field made with `t`. It is also a Standard Schema, which does what `safeParse` does. */
export interface Field<Types = FieldTypes> {
  readonly '~rule': unknown;
  /**
   * Types only. The second member of the union makes two fields assignable if they store and accept
   * the same types, even if their raw input differs. It is written out because TypeScript 5.9
   * ignores it behind an alias such as `Omit`.
   */
  readonly '~types': Types | { [K in keyof Types as Exclude<K, 'raw' | 'key'>]: Types[K] };
  readonly '~standard': StandardSchemaV1.Props<unknown, (Types & { output: unknown })['output']>;
}

/** What `t` gives. It is the same type as `Field`. */
export type StandardField<Types = FieldTypes> = Field<Types>;

/** A required field that stores an `Output`, and accepts an `Input` for it. */
export type SimpleField<Output, Input = Output> = Field<{
  output: Output;
  input: Input;
  optional: false;
}>;

/**
 * A third-party Standard Schema. varve's own fields fail to match at `~rule`, before TypeScript
 * evaluates their `~standard`. It extends no interface, since TypeScript 7 may compare an inherited
 * member first.
 */
interface ForeignSchema {
  readonly '~rule'?: undefined;
  readonly '~standard': StandardSchemaV1.Props;
}

/** Whatever can be a struct's field: a `t` field, a struct type or a Standard Schema. */
export type AnyField = { readonly '~rule': unknown } | ForeignSchema;

export type Shape = { readonly [name: string]: AnyField };

type Declared = { readonly '~rule': unknown; readonly '~types': object };

type Lookup<T, K> = T[K & keyof T];

/** What field `F` stores. For a struct type, that is the struct. */
export type OutputOf<F> = F extends Declared
  ? Lookup<F['~types'], 'output'>
  : F extends AnyStructType
    ? InstanceType<F>
    : F extends StandardSchemaV1
      ? StandardSchemaV1.InferOutput<F>
      : never;

/** What `new` and the writes accept for field `F`. */
export type InputOf<F> = F extends Declared
  ? Lookup<F['~types'], 'input'>
  : F extends AnyStructType
    ? InstanceType<F> | ReturnType<F['~input']>
    : OutputOf<F>;

type TypesOf<F> = F extends Field<infer Types> ? Types : never;

type RawIn<Types> = Lookup<Types, 'raw' extends keyof Types ? 'raw' : 'input'>;

/** What `parse` accepts for field `F`, as JSON or a form would hold it. */
export type RawOf<F> = F extends Declared
  ? RawIn<TypesOf<F>>
  : F extends AnyStructType
    ? RawFields<Lookup<F, 'shape'>>
    : F extends StandardSchemaV1
      ? StandardSchemaV1.InferInput<F>
      : never;

/** The key that `t.from` gives field `F`, or `never`. */
export type RawKeyOf<F> = F extends Declared ? Lookup<TypesOf<F>, 'key'> : never;

type RawKey<S, K extends keyof S> = [RawKeyOf<S[K]>] extends [never] ? K : RawKeyOf<S[K]> & string;

type RawFields<S> = S extends unknown
  ? { -readonly [K in keyof Keys<S> as RawKey<S, K & keyof S>]: RawOf<S[K & keyof S]> }
  : never;

export type IsOptional<F> = F extends Declared
  ? Lookup<F['~types'], 'optional'>
  : F extends AnyStructType
    ? false
    : F extends StandardSchemaV1
      ? undefined extends StandardSchemaV1.InferInput<F>
        ? true
        : false
      : false;

// `S extends unknown` makes an editor show the fields, rather than the name of one of these types.
type Fields<S> = S extends unknown ? { [K in keyof S]: OutputOf<S[K]> } : never;

type Inputs<S> = S extends unknown ? { [K in keyof S]: InputOf<S[K]> } : never;

/** The keys of `S`, with a `?` on those that are optional. */
type Keys<S> = { [K in keyof S as IsOptional<S[K]> extends true ? never : K]: unknown } & {
  [K in keyof S]?: unknown;
};

type Argument<S> = S extends unknown ? { [K in keyof Keys<S>]: InputOf<S[K & keyof S]> } : never;

/** The argument may be left out if every field is optional. */
type Arguments<S> = false extends { [K in keyof S]: IsOptional<S[K]> }[keyof S]
  ? [fields: Argument<S>]
  : [fields?: Argument<S>];

/** The options of `struct`. Both apply to raw input, as `parse` takes it. */
export interface StructOptions {
  /** What to do with a key that matches no field. `'keep'` saves it for `extras`. */
  readonly unknownKeys?: 'ignore' | 'reject' | 'keep' | undefined;
  /** With `'loose'`, `created_at` and `Created At` both match `createdAt`. */
  readonly keys?: 'exact' | 'loose' | undefined;
}

/** What `validate` finds wrong, if anything. A `path` starts at one of the struct's fields. */
type Verdict =
  | { readonly path?: PathLike | undefined; readonly message: string }
  | string
  | false
  | null
  | undefined;

// Not a `RecordOf`, which would make TypeScript evaluate every field and so fail on a recursive
// struct.
type Passed<S> = { readonly [K in keyof S]: OutputOf<S[K]> };

/** The options of a struct with the fields `S`, including `validate`. */
export interface ValidatedOptions<S> extends StructOptions {
  /**
   * A rule across fields. It runs whenever a struct is created or changed, once all fields are
   * valid.
   */
  readonly validate?: ((value: NoInfer<Passed<S>>) => Verdict) | undefined;
}

/** What `safeParse` gives. */
export type SafeParseResult<T> =
  | { readonly success: true; readonly data: T; readonly error: undefined }
  | { readonly success: false; readonly data: undefined; readonly error: ValidationError };

type Class<Instance> = new (...args: never) => Instance;

/** Any struct type, or subclass of one. */
export interface AnyStructType<Instance = object> {
  new (...args: never): Instance;
  readonly '~rule': unknown;
  /** Types only. */
  readonly '~input': () => unknown;
}

/** A struct type with the fields `S`. */
export interface StructType<S> {
  /** Checks the fields, but runs no converters. An unknown key is a `ValidationError`. */
  new (...args: Arguments<S>): RecordOf<Fields<S>, Inputs<S>>;
  /** Like `new`, with the values in the order of `fields`. */
  of<Self>(this: Class<Self>, ...values: (Inputs<S>[keyof S] | undefined)[]): Self;
  /** Checks and converts raw input. A `ValidationError` lists the problems, up to 100. O(n). */
  parse<Self>(this: Class<Self>, input: unknown): Self;
  /** Like `parse`, but it never throws because of the data. */
  safeParse<Self>(this: Class<Self>, input: unknown): SafeParseResult<Self>;
  /** The names of the fields, in order. */
  readonly fields: readonly (keyof S & string)[];
  /** The fields. Spread it to combine structs. The options, such as `validate`, are not part of it. */
  readonly shape: S;
  /** Makes the type a Standard Schema, which does what `safeParse` does. */
  readonly '~standard': StandardSchemaV1.Props<unknown, RecordOf<Fields<S>, Inputs<S>>>;
  readonly '~rule': unknown;
  /** Types only. */
  readonly '~input': () => Argument<S>;
}

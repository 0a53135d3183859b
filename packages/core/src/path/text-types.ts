/** The keys of a literal text path: `parse.ts` over again, for the type checker. */
export type ParseText<Text extends string> = string extends Text
  ? readonly unknown[]
  : Text extends ''
    ? readonly []
    : Steps<Text extends `[${string}` ? Text : `.${Text}`, []>;

/** Text that this cannot follow gives unknown keys, and is left for the run-time parser. */
type Steps<Text, Keys extends unknown[]> = Text extends ''
  ? Readonly<Keys>
  : Text extends `["${infer Key}"]${infer Rest}` | `['${infer Key}']${infer Rest}`
    ? Key extends `${string}\\${string}`
      ? readonly unknown[]
      : Steps<Rest, [...Keys, Key]>
    : Text extends `[${infer Key}]${infer Rest}`
      ? Steps<Rest, [...Keys, BracketKey<Key>]>
      : Text extends `.${infer Rest}`
        ? Steps<SplitName<Rest>[1], [...Keys, SplitName<Rest>[0]]>
        : readonly unknown[];

type BracketKey<Key> = Key extends `${infer Index extends number}`
  ? `${Index}` extends Key
    ? Key extends `${string}.${string}`
      ? Key
      : Index
    : Key
  : Key;

/** The name that `Text` starts with, and what follows it. */
type SplitName<Text> = Text extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer Name}[${infer Open}`
    ? [Name, `[${Open}.${Rest}`]
    : [Head, `.${Rest}`]
  : Text extends `${infer Name}[${infer Open}`
    ? [Name, `[${Open}`]
    : [Text, ''];

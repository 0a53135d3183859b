/** The parsers of text paths and JSON Pointers, in the type system. */

/** The result for text that these types cannot parse. It is then checked only at run time. */
type UnknownKeys = readonly unknown[];

/** The keys of a literal text path. */
export type ParseText<Text extends string> = string extends Text
  ? UnknownKeys
  : Text extends ''
    ? readonly []
    : Steps<Text extends `[${string}` ? Text : `.${Text}`, []>;

type Steps<Text, Keys extends unknown[]> = Text extends ''
  ? Readonly<Keys>
  : FirstStep<Text> extends [infer Key, infer Rest]
    ? Steps<Rest, [...Keys, Key]>
    : UnknownKeys;

/** The first key and the text after it, or `false`. */
type FirstStep<Text> = Text extends `.${infer Rest}`
  ? NameStep<SplitName<Rest>>
  : Text extends `[${infer Quote extends '"' | "'"}${infer Rest}`
    ? QuotedStep<Rest, Quote>
    : Text extends `[${infer Key}]${infer Rest}`
      ? BracketStep<Key, Rest>
      : false;

type Malformed = '' | `${string}${'[' | ']'}${string}`;

type NameStep<Split> = Split extends [Malformed, unknown] ? false : Split;

type BracketStep<Key, Rest> = Key extends Malformed ? false : [BracketKey<Key>, Rest];

type QuotedStep<Text, Quote extends string> = Text extends `${infer Key}${Quote}]${infer Rest}`
  ? Key extends `${string}\\${string}`
    ? false
    : [Key, Rest]
  : false;

/** Only a canonical integer is an index. */
type BracketKey<Key> = Key extends `${string}${'.' | 'e'}${string}`
  ? Key
  : Key extends `${infer Index extends number}`
    ? `${Index}` extends Key
      ? Index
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

/** The keys of a literal JSON Pointer without escapes. */
export type ParsePointer<Text extends string> = Text extends ''
  ? readonly []
  : Text extends `${string}~${string}`
    ? readonly string[]
    : Text extends `/${infer Rest}`
      ? Tokens<Rest, []>
      : readonly string[];

type Tokens<Text extends string, Keys extends string[]> = Text extends `${infer Key}/${infer Rest}`
  ? Tokens<Rest, [...Keys, Key]>
  : readonly [...Keys, Text];

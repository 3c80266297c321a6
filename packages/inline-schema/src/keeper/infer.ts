// The type-level mirror of parse-lines.ts, and the types of paths.
import type { Infer } from '../infer';

type Trim<S> = S extends ` ${infer Rest}`
  ? Trim<Rest>
  : S extends `${infer Rest}${' ' | '\r'}`
    ? Trim<Rest>
    : S;

type Untab<S> = S extends `${infer A}\t${infer B}` ? Untab<`${A} ${B}`> : S;

type Lines<S, Found extends unknown[] = []> = S extends `${infer Line}\n${infer Rest}`
  ? Lines<Rest, [...Found, Trim<Untab<Line>>]>
  : [...Found, Trim<Untab<S>>];

type Before<S, Mark extends string> = S extends `${infer Head}${Mark}${string}` ? Head : S;

type Unmodified<S> = Before<Before<Before<S, ' renamefrom:'>, ' copyas:'>, ' default:'> & string;

type Names<Line> = Line extends `#${string}`
  ? never
  : Line extends `${infer Key} ${infer Rest}`
    ? Key | (Rest extends `${string} copyas:${infer Alias}` ? Trim<Unmodified<Alias>> : never)
    : never;

type Value<Line, Records> = Line extends `${string} ${infer Rest}`
  ? Infer<Unmodified<Rest>, Records>
  : never;

/** The record that a keeper's text describes. `Records` gives the types of its `*Other` names. */
export type InferKeeper<Text extends string, Records = object> = string extends Text
  ? Record<string, unknown>
  : { [Line in Lines<Text>[number] as Names<Line> & string]: Value<Line, Records> } extends infer T
    ? { [Key in keyof T]: T[Key] }
    : never;

type Steps<T> = T extends unknown[]
  ? number extends T['length']
    ? `[${number}]${'' | Steps<T[number]>}`
    : { [I in keyof T & `${number}`]: `[${I}]${'' | Steps<T[I]>}` }[keyof T & `${number}`]
  : T extends object
    ? `.${KeeperPath<T>}`
    : never;

/** Every path into a record: `'info'`, `'info.name'`, `'scores[0]'`. */
export type KeeperPath<T> = string extends keyof T
  ? string
  : { [Key in keyof T & string]: `${Key}${'' | Steps<T[Key]>}` }[keyof T & string];

type Dotted<Path> = Path extends `${infer A}[${infer I}]${infer B}`
  ? Dotted<`${A}.${I}${B}`>
  : Path;

type Child<T, Key> = T extends null
  ? null
  : Key extends keyof T
    ? T[Key]
    : T extends (infer Item)[]
      ? Item
      : unknown;

type Walk<T, Path> = Path extends `${infer Key}.${infer Rest}`
  ? Walk<Child<T, Key>, Rest>
  : Child<T, Path>;

/** The type at the end of a path. */
export type ValueAt<T, Path> = Walk<T, Dotted<Path>>;

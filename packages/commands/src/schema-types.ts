// The type-level twin of schema.ts. It assumes a well-formed schema: the run-time parser reports faults.
import type { Infer } from 'inline-schema';
import type { Command } from './command';
import type { CommandSchema } from './schema';

/** The converted command that a schema, or any of a list of schemas, describes. */
export type CommandOf<S> = S extends readonly (infer Each)[]
  ? CommandOf<Each>
  : S extends string
    ? FromText<S>
    : S extends CommandSchema<infer Text>
      ? FromText<Text>
      : never;

type Space = ' ' | '\t' | '\n' | '\r';
type TrimStart<T> = T extends `${Space}${infer Rest}` ? TrimStart<Rest> : T;
type TrimEnd<T> = T extends `${infer Rest}${Space}` ? TrimEnd<Rest> : T;
type Trim<T> = TrimEnd<TrimStart<T>>;
type Flatten<T> = { [K in keyof T]: T[K] } & {};

type FromText<Text extends string> = string extends Text ? Command : ReadName<TrimStart<Text>>;

type ReadName<Text, Name extends string = ''> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Space
    ? ReadItems<Rest, Name>
    : ReadName<Rest, `${Name}${Char}`>
  : Text extends ''
    ? ReadItems<'', Name>
    : Command;

type ReadItems<Text, Name, Params extends unknown[] = [], Options = unknown, Flags = unknown> =
  TrimStart<Text> extends `${infer Open extends '<' | '['}${infer Inner}`
    ? ReadBody<Inner, Open extends '<' ? '>' : ']'> extends [infer Body, infer Rest]
      ? Split<Trim<Body>> extends [infer Label, infer Type]
        ? Label extends `-${infer Switch}`
          ? Type extends string
            ? ReadItems<Rest, Name, Params, Options & Option<Undash<Switch>, Type, Open>, Flags>
            : ReadItems<Rest, Name, Params, Options, Flags & Record<Undash<Switch>, boolean>>
          : ReadItems<Rest, Name, AddParam<Params, Label, Type, Open>, Options, Flags>
        : never
      : Command<unknown[], Record<string, unknown>, Record<string, boolean>, Name>
    : TrimStart<Text> extends ''
      ? Command<Params, Flatten<Options>, Flatten<Flags>, Name>
      : Command<unknown[], Record<string, unknown>, Record<string, boolean>, Name>;

/** Finds the bracket that closes an item: `[body, rest]`, or `null` if there is none. */
type ReadBody<
  Text,
  Close,
  Body extends string = '',
  Depth extends 0[] = [],
  Quote = never,
> = Text extends `${infer Char}${infer Rest}`
  ? [Quote] extends [never]
    ? [Char, Depth] extends [Close, []]
      ? [Body, Rest]
      : ReadBody<Rest, Close, `${Body}${Char}`, Nest<Depth, Char>, Extract<Char, "'" | '"'>>
    : Text extends `\\${infer Escaped}${infer After}`
      ? ReadBody<After, Close, `${Body}\\${Escaped}`, Depth, Quote>
      : ReadBody<Rest, Close, `${Body}${Char}`, Depth, Char extends Quote ? never : Quote>
  : null;

type Nest<Depth extends 0[], Char> = Char extends '['
  ? [0, ...Depth]
  : [Char, Depth] extends [']', [0, ...infer Outer extends 0[]]]
    ? Outer
    : Depth;

type Split<Body> = Body extends `${infer Label}:${infer Type}`
  ? [Trim<Label>, Trim<Type>]
  : [Body, undefined];

type Undash<Name extends string> = Name extends `-${infer Rest}` ? Rest : Name;

type Option<Name extends string, Type extends string, Open> = Open extends '<'
  ? Record<Name, Value<Type>>
  : Partial<Record<Name, Value<Type>>>;

type AddParam<Params extends unknown[], Label, Type, Open> = Type extends `${infer Each}...`
  ? AddRest<Params, Value<Each>, Open>
  : Label extends `${string}...`
    ? AddRest<Params, Value<Type>, Open>
    : Open extends '<'
      ? [...Params, Value<Type>]
      : [...Params, Value<Type>?];

type AddRest<Params extends unknown[], Each, Open> = Open extends '<'
  ? [...Params, Each, ...Each[]]
  : [...Params, ...Each[]];

/** A range with a computed end, as in `` `take <n:1..${max}>` ``, is still a number. */
type Value<Type> = Type extends `${number}..${number}`
  ? number
  : Type extends string
    ? Infer<Type>
    : string;

import type { Command, CommandInput } from './command';
import { errorMessage } from './error-message';
import { type Form, formOf, type Move, readMove } from './form';
import { formatCommand } from './format';
import type { CommandSchema, CommandSchemaInput } from './schema';
import type { CommandOf } from './schema-types';
import { show } from './suggest';

/** Judges an input that fits the prompt's schema: `null` accepts it, a message refuses it. */
export type PromptValidator<C = Command> = (command: C) => string | null;

/** Who a prompt is for, and what they may answer. */
export interface PromptOptions {
  /** The player who must answer. With none, anyone may. */
  player?: string | null;
  /**
   * The candidate inputs, for a schema whose types cannot be listed. The validator picks the legal
   * ones from them; if there is no validator, they are the only inputs accepted.
   */
  choices?: () => readonly CommandInput[];
}

/** Pauses until an input fits the schema and passes the validator, and gives it converted. */
export type PromptFunction = <const S extends PromptSchema>(
  schema: S,
  validator?: PromptValidator<CommandOf<S>> | null,
  playerOrOptions?: string | PromptOptions | null,
) => Promise<CommandOf<S>>;

/** What a prompt asks for: one command, or any of several. */
export type PromptSchema = CommandSchemaInput | readonly CommandSchemaInput[];

/** A question and what answers it. Waiting for the answer is up to whoever holds it. */
export class Prompt {
  readonly player: string | null;
  /** The rules' last fault: what the validator threw, or that none of the choices fits a schema. */
  fault: unknown;
  readonly #forms: readonly Form[];
  readonly #validator: PromptValidator | null | undefined;
  readonly #choices: PromptOptions['choices'];

  constructor(
    schema: PromptSchema,
    validator?: PromptValidator | null,
    playerOrOptions?: string | PromptOptions | null,
  ) {
    const options = typeof playerOrOptions === 'object' ? playerOrOptions : undefined;
    const player = (options ? options.player : playerOrOptions) ?? null;
    this.#forms = isList(schema) ? schema.map(formOf) : formOf(schema).alone;
    this.#validator = validator;
    this.#choices = options?.choices;
    if (
      this.#forms.length === 0 ||
      (validator != null && typeof validator !== 'function') ||
      (this.#choices !== undefined && typeof this.#choices !== 'function') ||
      (player !== null && typeof player !== 'string')
    ) {
      throw new TypeError(
        'Expected prompt(schema or schemas, validator function?, player name or { player, choices function }?)',
      );
    }
    this.player = player;
  }

  get schemas(): CommandSchema[] {
    return this.#forms.map((form) => form.schema);
  }

  /** Whether there may be legal inputs that `moves` cannot list. */
  get openEnded(): boolean {
    return !this.#choices && this.#forms.some((form) => !form.candidates);
  }

  /** The move that an input stands for, if it is legal; otherwise the reason. */
  accept(input: CommandInput): Move | string {
    const move = readMove(this.#forms, input);
    if (typeof move === 'string') return move;
    if (this.#validator || !this.#choices) return this.judge(move) ?? move;
    const choices = this.candidates();
    if (choices.some(({ key }) => key === move.key)) return move;
    const listed = choices.slice(0, 10).map(({ text }) => text);
    return `That is not one of the choices: ${listed.join(', ')}${choices.length > 10 ? ', …' : ''}`;
  }

  /** The validator's verdict on a candidate. */
  judge(move: Move): string | null {
    if (!this.#validator) return null;
    try {
      const verdict: unknown = this.#validator(move.command());
      if (verdict == null) return null;
      if (typeof verdict === 'string') return verdict || 'That move is not allowed.';
      throw new TypeError(
        `Expected the validator to return null or a message, but got ${verdict instanceof Promise ? 'a promise' : typeof verdict}`,
      );
    } catch (error) {
      this.fault = error;
      return errorMessage(error);
    }
  }

  /** The inputs that fit a schema, each once, before the validator has seen them. */
  candidates(): readonly Move[] {
    const forms = this.#forms;
    if (!this.#choices && forms.length === 1) return forms[0]!.candidates ?? [];
    const moves: Move[] = [];
    let misfit: string | undefined;
    for (const choice of this.#choices?.() ?? []) {
      const text = typeof choice === 'string' ? choice : formatCommand(choice);
      const move = readMove(forms, text);
      if (typeof move !== 'string') moves.push(move);
      else misfit ??= `No choice fits the prompt. The first, ${show(text)}, gets: ${move}`;
    }
    if (misfit && moves.length === 0) this.fault = new TypeError(misfit);
    if (this.#validator || !this.#choices) {
      // A command that the choices never name, such as `pass`, still lists itself.
      const unnamed = forms.filter(({ schema }) => !moves.some(({ name }) => name === schema.name));
      for (const form of unnamed) moves.push(...(form.candidates ?? []));
    }
    const seen = new Set<string>();
    return moves.filter(({ key }) => seen.size < seen.add(key).size);
  }

  /** The legal inputs. */
  moves(): Move[] {
    const legal: Move[] = [];
    for (const move of this.candidates()) if (this.judge(move) === null) legal.push(move);
    return legal;
  }
}

function isList(schema: PromptSchema): schema is readonly CommandSchemaInput[] {
  return Array.isArray(schema);
}

import { unknownName } from '@boardgame-core/commands/engine';
import type { SeatPrompt } from '@boardgame-core/game-host';
import { definitions } from '../output';

const CONTROLS = {
  moves: 'List the legal moves',
  board: 'Draw the board again',
  undo: "Take back the last move that was not a bot's",
  redo: 'Play it again',
  save: 'Save the match: "save", or "save <file>"',
  help: 'Show this list',
  quit: 'Leave',
};

/** A command of the terminal, as opposed to one of the game. */
export type Control = keyof typeof CONTROLS;

const NAMES = Object.keys(CONTROLS) as Control[];

export const CONTROLS_HELP = `Type a move (Tab completes it), or one of these:
${definitions(Object.entries(CONTROLS))}
If the game has a move of the same name, put a slash first: /undo.
While several players are asked at once, "<player>: <move>" answers for one of them.`;

/** What Tab offers besides moves. */
export const CONTROL_COMPLETIONS = [...NAMES, ...NAMES.map((name) => `/${name}`)];

/** The control that a line asks for, or `null` if the line is for the game. */
export function readControl(
  line: string,
  prompt: SeatPrompt | null,
): { control: Control; argument: string } | null {
  const word = line.split(/\s/, 1)[0]!;
  if (prompt?.usage.some((usage) => usage.split(' ', 1)[0] === word)) return null;
  const control = NAMES.find((name) => word === name || word === `/${name}`);
  if (!control) {
    if (!word.startsWith('/')) return null;
    throw new Error(unknownName('command', word, CONTROL_COMPLETIONS.slice(NAMES.length)));
  }
  const argument = line.slice(word.length).trim();
  if (argument !== '' && control !== 'save') throw new Error(`"${word}" takes nothing after it.`);
  return { control, argument: argument.replace(/^(["'])(.*)\1$/, '$2') };
}

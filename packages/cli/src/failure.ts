import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorMessage } from '@boardgame-core/commands/engine';

/** The exit codes of every command. */
export const EXIT = { ok: 0, failed: 1, usage: 2 } as const;

/** A mistake on the command line. */
export class UsageError extends Error {}

const MAX_PLACES = 5;
const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):(\d+)\)?$/;
const NOT_THE_AUTHORS = /[\\/](node_modules|dist)[\\/]/;

/** An error's message, then the places in the author's own files that led to it or to its causes. */
export function explain(error: unknown): string {
  const chain = new Set<Error>();
  for (let link = error; link instanceof Error && !chain.has(link); link = link.cause) {
    chain.add(link);
  }
  const frames = [...chain].reverse().flatMap(({ stack = '' }) => stack.split('\n'));
  const places = [...new Set(frames.flatMap(placeOf))].slice(0, MAX_PLACES);
  return [errorMessage(error), ...places].join('\n  at ');
}

function placeOf(frame: string): string[] {
  const [, file = '', line, column] = FRAME.exec(frame) ?? [];
  const path = file.startsWith('file:///') ? fileURLToPath(file) : file;
  if (!isAbsolute(path) || NOT_THE_AUTHORS.test(path)) return [];
  return [`${relative('.', path)}:${line}:${column}`];
}

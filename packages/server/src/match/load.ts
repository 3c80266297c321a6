import { type GameHost, type GameModule, loadGameHost, SaveError } from '@boardgame-core/game-host';
import type { Log } from '../log';
import { Refusal } from '../refusal';
import type { MatchRecord, StoredInput } from '../store/record';
import { DamagedRecord, type Store } from '../store/store';
import { within } from '../within';

const REPLAY_MS = 60_000;

export interface Loaded {
  readonly record: MatchRecord;
  readonly inputs: readonly StoredInput[];
  readonly host: GameHost;
}

/** Replays a stored match. It only reads, so a match that fails stays as it is. */
export async function loadMatch(
  record: MatchRecord,
  module: GameModule,
  store: Store,
  log: Log,
): Promise<Loaded> {
  const unloadable = (error: unknown): Refusal => {
    const fault =
      error instanceof SaveError
        ? error.code
        : error instanceof DamagedRecord
          ? 'damaged'
          : 'replay';
    const input = error instanceof SaveError ? error.input : undefined;
    const [stored, present] = [record.header.game?.version ?? null, module.version ?? null];
    log.rulesFailed('match-unloadable', error, record, { fault, input, stored, present });
    // The SaveError's own message quotes the input, which may be someone's secret choice.
    const versions =
      stored === present
        ? ''
        : ` It was played with version ${stored ?? 'none'} of the rules, and the server has version ${present ?? 'none'}.`;
    const what = fault === 'damaged' ? 'is damaged' : "cannot be loaded by this server's rules";
    return new Refusal(
      'unloadable',
      `The stored match ${what}.${versions} It has been left as it is.`,
    );
  };

  const inputs = await store.inputs(record).catch((error: unknown) => {
    throw error instanceof DamagedRecord ? unloadable(error) : error;
  });
  try {
    const save = { ...record.header, inputs, length: record.inputCount };
    return {
      record,
      inputs,
      host: await within(REPLAY_MS, 'The replay', loadGameHost(module, save)),
    };
  } catch (error) {
    throw unloadable(error);
  }
}

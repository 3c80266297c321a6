import type { Log } from '../log';
import { UncertainWrite } from '../store/database';
import type { MatchRecord, StoredInput } from '../store/record';
import type { Additions, Store } from '../store/store';
import type { Loaded } from './load';

/**
 * What came of a write. After `refused` the store is as it was. After `lost` this copy of the match
 * no longer knows what the store holds: another has written, or the commit went unanswered.
 */
export type Written = 'stored' | 'refused' | 'lost';

/** What the store is known to hold of one match. */
export class Ledger {
  record: MatchRecord;
  lastInput: StoredInput | undefined;
  readonly #accepted = new Set<string>();

  constructor(
    { record, inputs }: Loaded,
    private readonly store: Store,
    private readonly log: Log,
  ) {
    this.record = record;
    for (const input of inputs) this.#note(input);
  }

  has(player: string, id: string): boolean {
    return this.#accepted.has(`${id} ${player}`);
  }

  /** The next revision, not yet stored. */
  revise(change: Partial<MatchRecord>): MatchRecord {
    return { ...this.record, ...change, revision: this.record.revision + 1 };
  }

  async write(next: MatchRecord, additions?: Additions): Promise<Written> {
    try {
      if (!(await this.store.update(next, additions))) {
        this.log.write('warn', 'match-taken-over', {}, next);
        return 'lost';
      }
    } catch (error) {
      this.log.failed('write-failed', error, next);
      return error instanceof UncertainWrite ? 'lost' : 'refused';
    }
    this.record = next;
    if (additions?.input) this.#note(additions.input);
    return 'stored';
  }

  #note(input: StoredInput): void {
    this.lastInput = input;
    if (input.id !== undefined) this.#accepted.add(`${input.id} ${input.player}`);
  }
}

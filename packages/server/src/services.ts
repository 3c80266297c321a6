import type { Thinkers } from './bots/thinkers';
import type { ServerLimits } from './limits';
import type { Lobby } from './lobby';
import type { Log } from './log';
import type { Store } from './store/store';

/** What all the matches of a server share. */
export interface Services {
  readonly store: Store;
  readonly lobby: Lobby;
  readonly thinkers: Thinkers;
  readonly limits: ServerLimits;
  readonly log: Log;
}

import type { Protocol } from '@boardgame-core/client';
import type { Catalog } from '../catalog';
import type { Lobby } from '../lobby';
import { infoOf } from '../match/seating';
import { Refusal } from '../refusal';
import type { Directory } from '../rooms/directory';
import { hashToken, TOKEN } from '../secrets';
import type { CallName } from './requests';
import type { Sockets } from './sockets';

export type Calls = {
  [Name in CallName]: (
    request: Protocol.Calls[Name]['request'],
    address: string,
  ) => Protocol.Calls[Name]['reply'] | Promise<Protocol.Calls[Name]['reply']>;
};

/** What answers each call of the protocol. */
export function createCalls(
  catalog: Catalog,
  lobby: Lobby,
  directory: Directory,
  sockets: Sockets,
): Calls {
  return {
    games: () => catalog.describe(),
    seats: ({ game, options }) => lobby.seats(game, options),
    list: ({ game }) => lobby.list(game),
    create: (request, address) => lobby.create(request, address),
    describe: async ({ matchId }) => infoOf(await lobby.find(matchId)),
    join({ matchId, player, token, claim = false, text = false }, address) {
      if (player === null && token !== undefined) {
        throw new Refusal('invalid', 'A spectator has no token. Give one or the other.');
      }
      if (player !== null && !TOKEN.test(token ?? '')) {
        throw new Refusal('wrong-token', 'That is not the token of a seat.');
      }
      sockets.checkRoom(address);
      // Hashed here, so that the token itself never passes through Redis.
      const tokenHash = token === undefined ? undefined : hashToken(token);
      return directory.reserve(matchId, { player, tokenHash, claim, text, address });
    },
  };
}

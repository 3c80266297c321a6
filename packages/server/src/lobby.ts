import type { BotKind, MatchInfo, Protocol } from '@boardgame-core/client';
import { createGameHost, type GameHost } from '@boardgame-core/game-host';
import { botsFor, type Catalog } from './catalog';
import type { ServerLimits } from './limits';
import { type Log, reasonOf } from './log';
import { infoOf, openingSeats, withSeat } from './match/seating';
import { AddressLimiter } from './rate-limit';
import { quoted, Refusal } from './refusal';
import { MATCH_ID, unguessableId } from './secrets';
import { headerOf, type MatchRecord, type SeatRecord, type Settings } from './store/record';
import { DamagedRecord, type Store } from './store/store';
import { within } from './within';

/** Makes matches and finds them. None of this needs a match to be in memory. */
export class Lobby {
  readonly #creations: AddressLimiter;

  constructor(
    private readonly catalog: Catalog,
    private readonly store: Store,
    private readonly limits: ServerLimits,
    private readonly log: Log,
  ) {
    this.#creations = new AddressLimiter(limits.matchesPerMinute);
  }

  async seats(game: string, options: object = {}): Promise<string[]> {
    const { seats } = await this.#setUp(unguessableId(), game, options);
    return seats.map(({ player }) => player);
  }

  async create(request: Protocol.Calls['create']['request'], address: string): Promise<MatchInfo> {
    const { game, options = {}, bots = {}, turnSeconds = null } = request;
    const settings = { options, public: request.public ?? false, turnSeconds };
    const record = await this.#draft(game, settings, address, (seats) =>
      this.#seatBots(game, seats, bots),
    );
    await this.store.create(record);
    this.log.write('info', 'match-created', {}, record);
    return infoOf(record);
  }

  /** A match like this one, with a new seed and everyone in the same seat. It is not stored yet. */
  rematchOf({ game, settings, standing }: MatchRecord, address: string): Promise<MatchRecord> {
    return this.#draft(game, settings, address, (seats) =>
      standing.seats.reduce(
        (all, { player, bot, tokenHash }) => withSeat(all, player, { bot, tokenHash }),
        seats,
      ),
    );
  }

  async list(game?: string): Promise<MatchInfo[]> {
    if (game !== undefined) this.catalog.get(game);
    const records = await this.store.listed(game === undefined ? this.catalog.names : [game]);
    return records.map(infoOf);
  }

  async find(matchId: string): Promise<MatchRecord> {
    try {
      const record = MATCH_ID.test(matchId) && (await this.store.read(matchId));
      if (record) return record;
    } catch (error) {
      if (!(error instanceof DamagedRecord)) throw error;
      this.log.write('error', 'match-unloadable', { fault: 'damaged' }, { id: matchId, game: '' });
      throw new Refusal('unloadable', 'The stored match is damaged. It has been left as it is.');
    }
    throw new Refusal('not-found', 'There is no such match. Is the link complete?');
  }

  async #draft(
    game: string,
    settings: Settings,
    address: string,
    fill: (seats: readonly SeatRecord[]) => readonly SeatRecord[],
  ): Promise<MatchRecord> {
    if (!this.#creations.allows(address)) {
      const limit = this.limits.matchesPerMinute;
      throw new Refusal('rate-limit', `Too many new matches: the limit is ${limit} a minute.`);
    }
    const id = unguessableId();
    const { header, seats, ended } = await this.#setUp(id, game, settings.options);
    const standing = { seats: fill(seats), ended, rematch: null };
    return { id, game, settings, header, standing, inputCount: 0, revision: 0, owner: null };
  }

  async #setUp(
    id: string,
    game: string,
    options: object,
  ): Promise<Pick<MatchRecord, 'header'> & { seats: readonly SeatRecord[]; ended: boolean }> {
    const module = this.catalog.get(game);
    if (!module.options && Object.keys(options).length > 0) {
      throw new Refusal('invalid', `${quoted(game)} declares no options, so it takes none.`);
    }
    let host: GameHost;
    try {
      // With no seed given, the host makes a secret one. Nothing has been drawn from it yet, so
      // what is thrown here can only be about the options.
      host = createGameHost(module, { options });
    } catch (error) {
      throw new Refusal('invalid', reasonOf(error));
    }
    try {
      await within(this.limits.rulesMs, 'The set-up', host.setup());
      const ended = host.prompts.peek().length === 0;
      return { header: headerOf(host.save()), seats: openingSeats(host), ended };
    } catch (error) {
      this.log.rulesFailed('rules-failed', error, { id, game });
      throw new Refusal(
        'rules',
        "The game's rules failed while setting up. The server's log says where.",
      );
    } finally {
      host.dispose();
    }
  }

  #seatBots(
    game: string,
    free: readonly SeatRecord[],
    bots: Record<string, BotKind>,
  ): readonly SeatRecord[] {
    const module = this.catalog.get(game);
    return Object.entries(bots).reduce((seats, [player, bot]) => {
      if (!botsFor(module).includes(bot)) {
        throw new Refusal(
          'invalid',
          `An ${bot} bot cannot play ${quoted(game)}: it needs outcome(), and determinize() where there is a view().`,
        );
      }
      return withSeat(seats, player, { bot }, module.players !== undefined);
    }, free);
  }
}

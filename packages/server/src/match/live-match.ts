import type { Protocol } from '@boardgame-core/client';
import type { GameHost, HostPrompt } from '@boardgame-core/game-host';
import { Refusal, unavailable } from '../refusal';
import type { Services } from '../services';
import { headerOf, type MatchRecord, type StoredInput } from '../store/record';
import type { Additions } from '../store/store';
import { TimeoutError, within } from '../within';
import { Audience, type Bulletin, type Peer } from './audience';
import { Autoplay } from './autoplay';
import { Ledger } from './ledger';
import type { Loaded } from './load';
import { advance, type Application, seatApplicant, seatOf, withSeat } from './seating';

const RULES_FAILED = "The game's rules failed, so the match is back before that input.";
const NOT_STORED = 'The server could not store that, so it does not count. Try again.';
const TOO_LATE = 'That was meant for an earlier prompt.';

type Answer = { peer: Peer; ack: string };

/**
 * A match in memory. Everything that reads or changes it is a task, and a task ends with the host
 * and the store agreeing, so nobody is shown what is not stored.
 */
export class LiveMatch {
  readonly #host: GameHost;
  readonly #ledger: Ledger;
  readonly #audience: Audience;
  readonly #autoplay: Autoplay;
  readonly #services: Services;
  readonly #onLost: () => void;
  #tasks: Promise<unknown> = Promise.resolve();
  #open = true;
  /** The prompts and state that the audience was last told of. */
  #prompts: readonly HostPrompt[];
  #state: unknown;
  #thrown: { error: unknown } | null = null;
  #playing = false;

  constructor(loaded: Loaded, services: Services, onLost: () => void) {
    const host = (this.#host = loaded.host);
    this.#services = services;
    this.#onLost = onLost;
    this.#ledger = new Ledger(loaded, services.store, services.log);
    this.#audience = new Audience(host);
    this.#prompts = host.prompts.peek();
    this.#state = host.state.peek();
    this.#autoplay = new Autoplay(loaded.record, host, services, {
      read: (reader) => this.#run(reader),
      play: (player, turn, text, by) => this.#run(() => this.#play(player, turn, text, { by })),
      stopClock: (player, turn) => this.#run(() => this.#stopClock(player, turn)),
    });
    host.on('error', (error) => (this.#thrown = { error }));
    const wake = (): void => {
      if (!this.#playing && this.#hasDrifted()) this.#run(() => {}).catch(ignore);
    };
    host.state.subscribe(wake);
    host.prompts.subscribe(wake);
  }

  /** Makes this the match's only writer. `false` if it has changed since it was read. */
  claim(owner: string): Promise<boolean> {
    return this.#run(async () => {
      const written = await this.#ledger.write(this.#ledger.revise({ owner }));
      if (written === 'refused') throw unavailable();
      if (written === 'stored') this.#autoplay.update(this.#ledger.record, this.#prompts);
      return written === 'stored';
    });
  }

  admit(peer: Peer, application: Application): Promise<void> {
    return this.#run(async () => {
      const { limits, log } = this.#services;
      const { standing, settings } = this.#ledger.record;
      const fixed = this.#host.module.players !== undefined;
      const { player, seats } = seatApplicant(standing.seats, application, fixed);
      if (player === null && this.#audience.peersOf(null).length >= limits.spectators) {
        throw new Refusal('full', `This match has its limit of ${limits.spectators} spectators.`);
      }
      try {
        this.#audience.preview(player, application.text, this.#ledger.record);
      } catch (error) {
        log.rulesFailed('rules-failed', error, this.#ledger.record);
        throw new Refusal('rules', "The game's rules failed to show this seat the match.");
      }
      if (seats !== standing.seats) {
        const next = advance(
          { ...standing, seats },
          this.#prompts,
          this.#host,
          settings.turnSeconds,
        );
        if (!(await this.#store(this.#ledger.revise({ standing: next })))) throw unavailable();
        log.write('info', 'seat-taken', { player }, this.#ledger.record);
      }
      const frame = this.#audience.add(peer, player, application.text, this.#ledger.record);
      peer.send({
        welcome: { player, frame, now: Date.now(), maxMessageBytes: limits.messageBytes },
      });
    });
  }

  release(peer: Peer): void {
    this.#run(() => {
      this.#audience.remove(peer);
      this.#audience.refresh(this.#ledger.record);
    }).catch(ignore);
  }

  /** A message gets no answer if the match closes first. Its client then sends it again. */
  receive(peer: Peer, message: Protocol.ClientMessage, address: string): void {
    const { id } = message;
    const answer = { peer, ack: id };
    this.#run(async () => {
      const player = this.#audience.playerOf(peer);
      let refusal: string | null;
      if (player == null) refusal = 'A spectator cannot play.';
      else if ('rematch' in message) refusal = await this.#rematch(address, answer);
      else if (this.#ledger.has(player, id)) return peer.send({ ack: id });
      else refusal = await this.#play(player, message.turn, message.text, { id }, answer);
      if (refusal !== null) peer.send({ ack: id, refusal });
    }).catch(ignore);
  }

  /** Lets the task under way finish, and starts no other. */
  async close(): Promise<void> {
    this.#open = false;
    this.#autoplay.stop();
    await this.#tasks;
    this.#host.dispose();
  }

  /** Rejects with a `Refusal` only: anything else may be from the game's code, and name a secret. */
  #run<T>(task: () => T | Promise<T>): Promise<T> {
    const result = this.#tasks.then(async () => {
      try {
        if (this.#open && this.#hasDrifted()) await this.#catchUp();
        if (this.#open) return await task();
      } catch (error) {
        if (error instanceof Refusal) throw error;
        // Nothing says what state this left the match in, and the store has a good copy.
        this.#services.log.rulesFailed('match-failed', error, this.#ledger.record);
        this.#lose();
      }
      throw unavailable();
    });
    this.#tasks = result.catch(ignore);
    return result;
  }

  /** `null` once the input is stored and everyone has been told. */
  async #play(
    player: string,
    turn: number,
    text: string,
    origin: Pick<StoredInput, 'id' | 'by'>,
    answer?: Answer,
  ): Promise<string | null> {
    const { limits, log } = this.#services;
    const { record } = this.#ledger;
    if (seatOf(record.standing, player)?.turn !== turn) return TOO_LATE;
    if (record.inputCount >= limits.inputsPerMatch) {
      return `This match has reached the limit of ${limits.inputsPerMatch} inputs.`;
    }
    let change: { next: MatchRecord; bulletin: Bulletin };
    this.#playing = true;
    try {
      this.#thrown = null;
      const refusal = await within(limits.rulesMs, 'An input', this.#host.submit(text, player));
      if (this.#thrown) throw (this.#thrown as { error: unknown }).error;
      if (refusal !== null) return refusal;
      change = this.#draft();
    } catch (error) {
      log.rulesFailed('rules-failed', error, record, { input: record.inputCount + 1 });
      if (error instanceof TimeoutError) this.#lose();
      else await this.#rollBack();
      return RULES_FAILED;
    } finally {
      this.#playing = false;
    }
    const input = { ...this.#host.inputs(record.inputCount)[0]!, ...origin };
    if (await this.#store(change.next, { input })) {
      this.#audience.publish(change.bulletin, answer);
      return null;
    }
    await this.#rollBack();
    return NOT_STORED;
  }

  /** The record and the news that follow from where the host is now. */
  #draft(more?: Partial<MatchRecord>): { next: MatchRecord; bulletin: Bulletin } {
    const { standing, settings } = this.#ledger.record;
    const before = this.#prompts;
    this.#markSeen();
    const next = this.#ledger.revise({
      inputCount: this.#host.inputCount.peek(),
      standing: advance(standing, before, this.#host, settings.turnSeconds),
      ...more,
    });
    return { next, bulletin: this.#audience.draft(next) };
  }

  /** `false` if the store refused. Throws if it is not known what the store holds. */
  async #store(next: MatchRecord, additions?: Additions): Promise<boolean> {
    const { ended } = this.#ledger.record.standing;
    const written = await this.#ledger.write(next, additions);
    if (written === 'lost') {
      this.#lose();
      throw unavailable();
    }
    if (written === 'refused') return false;
    if (next.standing.ended && !ended) this.#services.log.write('info', 'match-ended', {}, next);
    this.#autoplay.update(next, this.#prompts);
    return true;
  }

  async #rollBack(): Promise<void> {
    const host = this.#host;
    try {
      if (host.inputCount.peek() > this.#ledger.record.inputCount) {
        await within(this.#services.limits.rulesMs, 'Taking an input back', host.undo());
      }
      if (host.prompts.peek().length === 0) this.#lose();
    } catch (error) {
      this.#services.log.rulesFailed('rules-failed', error, this.#ledger.record);
      this.#lose();
    }
    this.#audience.retract();
    this.#markSeen();
  }

  async #stopClock(player: string, turn: number): Promise<void> {
    const { standing } = this.#ledger.record;
    const seat = seatOf(standing, player);
    if (seat?.turn !== turn || seat.deadline === null) return;
    const seats = withSeat(standing.seats, player, { deadline: null });
    const next = this.#ledger.revise({ standing: { ...standing, seats } });
    if (await this.#store(next)) this.#audience.refresh(next);
  }

  async #rematch(address: string, answer: Answer): Promise<string | null> {
    const { record } = this.#ledger;
    const { standing } = record;
    if (!standing.ended && !this.#host.outcome.peek()) return 'The match is not over yet.';
    if (standing.rematch === null) {
      const { lobby, log } = this.#services;
      const rematch = await lobby
        .rematchOf(record, address)
        .catch((error) => log.refusalFor(error));
      if (rematch instanceof Refusal) return rematch.message;
      const next = this.#ledger.revise({ standing: { ...standing, rematch: rematch.id } });
      if (!(await this.#store(next, { rematch }))) return NOT_STORED;
      log.write('info', 'match-created', {}, rematch);
      this.#audience.refresh(next);
    }
    answer.peer.send({ ack: answer.ack });
    return null;
  }

  /** A branch of a plain `Promise.all` may act after the rules had seemed settled. */
  #hasDrifted(): boolean {
    return this.#host.prompts.peek() !== this.#prompts || this.#host.state.peek() !== this.#state;
  }

  /** What such a branch did belongs to the last input, whose check has changed with it. */
  async #catchUp(): Promise<void> {
    const { record, lastInput } = this.#ledger;
    const save = this.#host.save();
    const { inputs } = save;
    if (inputs.length !== record.inputCount) throw new Error('A late branch of the rules failed');
    const { next, bulletin } = this.#draft({ header: headerOf(save) });
    const input = lastInput && { ...lastInput, ...inputs.at(-1) };
    if (await this.#store(next, { input, header: true })) this.#audience.publish(bulletin);
    else this.#lose();
  }

  #markSeen(): void {
    this.#prompts = this.#host.prompts.peek();
    this.#state = this.#host.state.peek();
  }

  /** Gives up this copy. Clients reconnect to one that is loaded afresh. */
  #lose(): void {
    if (!this.#open) return;
    this.#open = false;
    this.#onLost();
  }
}

function ignore(): void {}

import type { GameCommandContext } from '@boardgame-core/game-host';
import { draw, moveToRegion, moveToRegionAll, partsIn } from '@boardgame-core/regions';
import { createRule, perform, type Rule, type RuleGenerator } from '@boardgame-core/rules';
import { amountOf } from './scoring';
import { findCard, kindsIn, players, seatAfter, type State } from './state';
import { crops, rowOf } from './tables';

type Game = GameCommandContext<State>;

/** The steps of a card's effect, for the player in whose orchard it has just been planted. */
type Effect = (game: Game, player: string, cardId: string) => RuleGenerator<void>;

const MARKET_SIZE = 3;

/** Has a player answer `<verb> <one of the choices>`. The command is in rules.ts. */
function ask<T extends string>(player: string, verb: string, choices: T[]): RuleGenerator<T> {
  return perform<T>(`ask ${player} ${verb} ${choices.join(' ')}`);
}

function discard(game: Game, player: string, cardId: string): void {
  game.context.produce((state) => {
    moveToRegion(state.parts[cardId]!, state.growers[player]!.orchard, state.discard);
  });
}

/** You choose a rival, and they choose which of their cards you get. */
const crow: Effect = function* (game, player) {
  const giftsOf = (rival: string): string[] => {
    const state = game.context.value;
    return kindsIn(state, state.growers[rival]!.orchard).filter((kind) => !rowOf(kind).effect);
  };
  const rivals = players(game.context.value).filter(
    (rival) => rival !== player && giftsOf(rival).length > 0,
  );
  if (rivals.length === 0) return;

  const rival = yield* ask(player, 'rob', rivals);
  const kind = yield* ask(rival, 'give', giftsOf(rival));
  const giftId = findCard(game.context.value, game.context.value.growers[rival]!.orchard, kind)!;
  game.context.produce(({ parts, growers }) => {
    moveToRegion(parts[giftId]!, growers[rival]!.orchard, growers[player]!.orchard);
  });
  game.emit('crow', { player, from: rival, card: kind });
};

/** It bears one more of a crop that you already grow. */
const graft: Effect = function* (game, player, cardId) {
  const { growers, parts } = game.context.value;
  const orchard = partsIn(growers[player]!.orchard, parts);
  const grown = crops.map(({ id }) => id).filter((crop) => amountOf(orchard, crop) > 0);
  if (grown.length === 0) return discard(game, player, cardId);

  const crop = yield* ask(player, 'graft', grown);
  game.context.produce((state) => (state.parts[cardId]!.bears = crop));
  game.emit('graft', { player, crop });
};

/** Cards are turned up, the next player spoils one, and you plant one of the rest. */
const market: Effect = function* (game, player, cardId) {
  discard(game, player, cardId);
  if (game.context.value.deck.childIds.length < MARKET_SIZE) return;
  game.context.produce((state) => draw(state.deck, state.parts, state.market, MARKET_SIZE));
  const stall = partsIn(game.context.value.market, game.context.value.parts);
  game.emit('market', { player, cards: stall.map(({ kind }) => kind) });

  function* choose(chooser: string, verb: string): RuleGenerator<string> {
    const kind = yield* ask(chooser, verb, kindsIn(game.context.value, game.context.value.market));
    game.emit(verb, { player: chooser, card: kind });
    return findCard(game.context.value, game.context.value.market, kind)!;
  }

  const spoiltId = yield* choose(seatAfter(game.context.value, player), 'spoil');
  game.context.produce((state) =>
    moveToRegion(state.parts[spoiltId]!, state.market, state.discard),
  );
  const boughtId = yield* choose(player, 'buy');
  game.context.produce((state) => {
    moveToRegion(state.parts[boughtId]!, state.market, state.growers[player]!.orchard);
    moveToRegionAll(partsIn(state.market, state.parts), state.market, state.discard);
  });
  const nested = effectOf(game, player, boughtId);
  if (nested) yield nested;
};

const effects = { crow, graft, market };

/** The rule for a card that has just been planted, if it has an effect. */
export function effectOf(game: Game, player: string, cardId: string): Rule | null {
  const { effect } = rowOf(game.context.value.parts[cardId]!.kind);
  return effect && createRule(effect, () => effects[effect](game, player, cardId));
}

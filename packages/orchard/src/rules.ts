import {
  createGameCommandRegistry,
  type GameCommandContext,
  type Outcome,
} from '@boardgame-core/game-host';
import { deal, moveToRegion, moveToRegionAll, partsIn, shuffle } from '@boardgame-core/regions';
import { runRule } from '@boardgame-core/rules';
import { effectOf } from './effects';
import { scoreOrchards, stays, sum } from './scoring';
import { findCard, kindsIn, players, ROUNDS, seatAfter, type State } from './state';

export const name = 'orchard';
export const version = 1;

type Game = GameCommandContext<State>;

/** A hand has this many cards, less one for each player. */
const HAND_BASE = 11;

const commands = createGameCommandRegistry<State>();
export const registry = commands.registry;

commands.add('setup', async function () {
  const seats = players(this.context.value);
  while (!this.context.value.winner) {
    if (cardsInHand(this.context.value) === 0) dealRound(this);
    this.checkpoint('setup');
    await this.all(seats.map((player) => () => pickCard(this, player)));

    const picks = revealPicks(this);
    // The lead moves on each turn, so that no seat's effects always come first.
    const lead = (this.context.value.turn - 1) % seats.length;
    for (const [player, cardId] of [...picks.slice(lead), ...picks.slice(0, lead)]) {
      const effect = effectOf(this, player, cardId);
      if (effect) await runRule(this, effect);
    }
    if (cardsInHand(this.context.value) > 1) passHands(this);
    else harvest(this);
  }
});

// For the effects, whose choices are all public. A sole choice is made at once.
commands.add('ask <player> <verb> <choices...>', async function ({ params }) {
  const [player, verb, ...choices] = params;
  if (choices.length === 1) return choices[0];
  const answer = await this.prompt(`${verb} <choice>`, null, {
    player,
    choices: () => choices.map((choice) => `${verb} ${choice}`),
  });
  return answer.params[0];
});

function cardsInHand({ growers }: State): number {
  return growers.p1!.hand.childIds.length;
}

function dealRound(game: Game): void {
  game.context.produce((state) => {
    const { deck, discard, parts } = state;
    moveToRegionAll(partsIn(discard, parts), discard, deck);
    shuffle(deck, parts, game.rng);
    const hands = Object.values(state.growers).map(({ hand }) => hand);
    deal(deck, parts, hands, HAND_BASE - hands.length);
    state.round++;
  });
  game.emit('deal', { round: game.context.value.round });
}

async function pickCard(game: Game, player: string): Promise<void> {
  // The hand is read anew each time and never kept, as a bot swaps it for a guess of its own.
  const inHand = (kind: string): string | undefined =>
    findCard(game.context.value, game.context.value.growers[player]!.hand, kind);
  const choices = (): string[] => {
    const state = game.context.value;
    return kindsIn(state, state.growers[player]!.hand).map((kind) => `pick ${kind}`);
  };

  const { params } = await game.prompt(
    'pick <card>',
    ({ params: [kind] }) => (inHand(kind) ? null : 'You hold no such card.'),
    { player, choices },
  );
  const cardId = inHand(params[0])!;
  game.context.produce(({ parts, growers }) => {
    moveToRegion(parts[cardId]!, growers[player]!.hand, growers[player]!.pick);
  });
}

/** Plants everyone's pick, and gives each player with the id of their card. */
function revealPicks(game: Game): [player: string, cardId: string][] {
  const { growers, parts } = game.context.value;
  const picks = Object.entries(growers).map(([player, { pick }]): [string, string] => [
    player,
    pick.childIds[0]!,
  ]);
  game.emit('reveal', Object.fromEntries(picks.map(([player, id]) => [player, parts[id]!.kind])));
  game.context.produce((state) => {
    for (const [player, cardId] of picks) {
      const { pick, orchard } = state.growers[player]!;
      moveToRegion(state.parts[cardId]!, pick, orchard);
    }
    state.turn++;
  });
  return picks;
}

function passHands(game: Game): void {
  const passes = Object.entries(game.context.value.growers).map(([from, { hand }]) => ({
    from,
    to: seatAfter(game.context.value, from),
    cardIds: [...hand.childIds],
  }));
  game.context.produce(({ parts, growers }) => {
    for (const { from, to, cardIds } of passes) {
      const passed = cardIds.map((id) => parts[id]!);
      moveToRegionAll(passed, growers[from]!.hand, growers[to]!.hand);
    }
  });
}

function harvest(game: Game): void {
  const { growers, parts, round } = game.context.value;
  const seats = Object.keys(growers);
  const orchards = Object.values(growers).map(({ orchard }) => partsIn(orchard, parts));
  const isLast = round === ROUNDS;

  for (const [seat, earned] of scoreOrchards(orchards, isLast).entries()) {
    const player = seats[seat]!;
    const points = sum(Object.values(earned));
    game.context.produce((state) => {
      const grower = state.growers[player]!;
      grower.score += points;
      moveToRegionAll(partsIn(grower.hand, state.parts), grower.hand, state.discard);
      if (isLast) return;
      const spent = partsIn(grower.orchard, state.parts).filter((card) => !stays(card));
      for (const card of spent) delete card.bears;
      moveToRegionAll(spent, grower.orchard, state.discard);
    });
    game.emit('harvest', { player, points, earned });
  }
  if (isLast) game.context.produce((state) => (state.winner = leaderOf(state)));
}

function leaderOf({ growers }: State): string {
  const best = Math.max(...Object.values(growers).map(({ score }) => score));
  const leaders = Object.keys(growers).filter((player) => growers[player]!.score === best);
  return leaders.length === 1 ? leaders[0]! : 'draw';
}

export function outcome({ winner, growers }: State): Outcome | null {
  if (!winner) return null;
  return Object.fromEntries(Object.entries(growers).map(([player, { score }]) => [player, score]));
}

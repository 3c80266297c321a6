import {
  addParts,
  createParts,
  createRegion,
  dealUnseen,
  hideUnseen,
  type Part,
  type Region,
  type StateView,
} from '@boardgame-core/regions';
import type { RNG } from '@boardgame-core/rng';
import { createKeeper } from 'inline-schema/keeper';
import { type CardKind, cards, type Crop } from './tables';

export const ROUNDS = 3;

export const options = createKeeper('players 2..4 default:3');

/** A card. A graft, once planted, also has the crop that it bears. */
export type Card = Part<{ kind: CardKind; bears?: Crop }>;

/** All that is one player's. */
export interface Grower {
  hand: Region;
  /** The card that they have picked, until all picks are revealed. */
  pick: Region;
  orchard: Region;
  score: number;
}

export interface State {
  parts: Record<string, Card>;
  deck: Region;
  market: Region;
  discard: Region;
  /** By seat, in the order that hands are passed. */
  growers: Record<string, Grower>;
  /** From 1; 0 before the first deal. */
  round: number;
  /** How many times everyone has picked. */
  turn: number;
  /** A seat, or `'draw'` if the top score is shared. */
  winner: string | null;
}

export type View = StateView<State>;

export function createInitialState(given?: { players?: number }): State {
  // No region has an axis. With numbered places, a gap would tell which card was picked.
  const deck = createRegion('deck', [], { visibleTo: 'nobody' });
  const parts: State['parts'] = {};
  for (const { id, copies } of cards) addParts(parts, createParts({ kind: id }, copies, id), deck);

  const growers: State['growers'] = {};
  for (let seat = 1; seat <= options.from(given).players; seat++) {
    const player = `p${seat}`;
    growers[player] = {
      hand: createRegion(`${player}-hand`, [], { visibleTo: [player] }),
      pick: createRegion(`${player}-pick`, [], { visibleTo: [player] }),
      orchard: createRegion(`${player}-orchard`, []),
      score: 0,
    };
  }
  const market = createRegion('market', []);
  const discard = createRegion('discard', []);
  return { parts, deck, market, discard, growers, round: 0, turn: 0, winner: null };
}

export function players({ growers }: State): string[] {
  return Object.keys(growers);
}

/** The player who sits `steps` places on. */
export function seatAfter(state: State, player: string, steps = 1): string {
  const seats = players(state);
  return seats[(seats.indexOf(player) + steps) % seats.length]!;
}

/** The kinds of card in a region, each once, in the table's order. */
export function kindsIn({ parts }: State, region: Region): CardKind[] {
  const held = region.childIds.map((id) => parts[id]!.kind);
  return cards.map(({ id }) => id).filter((kind) => held.includes(kind));
}

/** The id of a card of this kind in a region, if there is one. */
export function findCard({ parts }: State, region: Region, kind: string): string | undefined {
  return region.childIds.find((id) => parts[id]!.kind === kind);
}

export function view(state: State, player: string | null): View {
  return hideUnseen(state, player);
}

export function determinize(state: State, player: string, rng: RNG): State {
  return dealUnseen(state, player, rng);
}

// Boop for boardgame.io, on the sample's own state, questions and region functions.
import { createInitialState, type Kind, type Piece, type State } from '@boardgame-core/boop';
import { emptyCells, moveToRegion, partIdAt } from '@boardgame-core/regions';
import type { Game } from 'boardgame.io';
import {
  graduationOptions,
  isWinning,
  pushesFrom,
  spareId,
} from '../../../../packages/boop/src/board';
import { snapshotOf } from '../support/peer';

type PeerState = State & { choosing: boolean };

function endTurn(G: PeerState, group: Piece[] = []): void {
  for (const { id, owner } of group) {
    G.parts[id]!.kind = 'cat';
    moveToRegion(G.parts[id]!, G.board, G.supply[owner], []);
  }
  G.choosing = false;
  G.turn++;
  G.currentPlayer = G.currentPlayer === 'white' ? 'black' : 'white';
}

/** The questions are put to plain snapshots, as on the other side, since drafts are slow to read. */
export const peerBoop = {
  setup: () => ({ ...createInitialState(), choosing: false }),
  moves: {
    play({ G, events }, row: number, col: number, kind: Kind) {
      const before = snapshotOf(G);
      const player = before.currentPlayer;
      const partId = spareId(before, player, kind);
      if (!partId || before.choosing || partIdAt(before.board, [row, col])) return 'INVALID_MOVE';
      const { board, supply, parts } = G;
      const pushes = pushesFrom(before, row, col, kind);
      moveToRegion(parts[partId]!, supply[player], board, [row, col]);
      for (const { partId, off, to } of pushes) {
        const piece = parts[partId]!;
        moveToRegion(piece, board, off ? supply[piece.owner] : board, off ? [] : to);
      }
      const options = graduationOptions(snapshotOf(G), player);
      if (isWinning(options)) G.winner = player;
      else if (options.length > 1) G.choosing = true;
      else {
        endTurn(G, options[0]);
        events.endTurn();
      }
    },
    graduate({ G, events }, option: number) {
      endTurn(G, graduationOptions(snapshotOf(G), G.currentPlayer)[option]);
      events.endTurn();
    },
  },
  endIf: ({ G }) => (G.winner ? { winner: G.winner === 'white' ? '0' : '1' } : undefined),
  ai: {
    enumerate(G: PeerState): { move: string; args: unknown[] }[] {
      const player = G.currentPlayer;
      if (G.choosing) {
        return graduationOptions(G, player).map((_, option) => ({
          move: 'graduate',
          args: [option],
        }));
      }
      const kinds = (['kitten', 'cat'] as const).filter((kind) => spareId(G, player, kind));
      return emptyCells(G.board).flatMap((cell) =>
        kinds.map((kind) => ({ move: 'play', args: [...cell, kind] })),
      );
    },
  },
} satisfies Game<PeerState>;

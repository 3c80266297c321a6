import { boopGame } from './boop/game';
import type { Game } from './game';
import { orchardGame } from './orchard/game';
import { ticTacToeGame } from './tic-tac-toe/game';

export const GAMES: Game[] = [ticTacToeGame, boopGame, orchardGame];

import { attachBot, mctsBot, randomBot } from '@boardgame-core/bots';
import type { GameHost } from '@boardgame-core/game-host';
import { createScope } from '@boardgame-core/state';
import { type Signal, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { messageOf } from '../message';

const THINKING_MS = 400;

export type BotKinds = ReadonlyMap<string, 'random' | 'mcts'>;

/** A game that lists no seats still names them in its prompts, or lets anyone answer. */
export function playersOf(host: GameHost): readonly string[] {
  const listed = host.module.players?.(host.state.value);
  if (listed) return listed;
  const named = [...host.inputs(), ...host.prompts.value].flatMap(({ player }) => player ?? []);
  return named.length > 0 ? [...new Set(named)] : ['player'];
}

function without(kinds: BotKinds, player: string): Map<string, 'random' | 'mcts'> {
  return new Map([...kinds].filter(([name]) => name !== player));
}

/** Keeps the chosen bots in their seats. Gives the reason why one last had to leave. */
export function useBots(host: GameHost, bots: Signal<BotKinds>): string | null {
  const fault = useSignal<string | null>(null);
  // A bot that moved while the log is stepped back would wipe out the steps ahead.
  const paused = host.redoCount.value > 0;
  const players = playersOf(host);
  const seated = [...bots.value].filter(([player]) => !paused && players.includes(player));
  useLayoutEffect(() => {
    const scope = createScope();
    if (seated.length > 0) fault.value = null;
    for (const [player, kind] of seated) {
      const bot = kind === 'mcts' ? mctsBot({ timeMs: THINKING_MS }) : randomBot();
      const onError = (error: unknown): void => {
        fault.value = `The bot has left ${player}'s seat: ${messageOf(error)}`;
        bots.value = without(bots.peek(), player);
      };
      scope.use(attachBot(host, player, bot, { onError }));
    }
    return scope.dispose;
  }, [host, JSON.stringify(seated)]);
  return fault.value;
}

interface SeatsProps {
  players: readonly string[];
  bots: Signal<BotKinds>;
}

export function Seats({ players, bots }: SeatsProps): VNode[] {
  return players.map((player) => (
    <label key={player} class="bgt-field">
      {player} is
      <select
        value={bots.value.get(player) ?? 'person'}
        onChange={({ currentTarget: { value } }) => {
          const others = without(bots.value, player);
          bots.value = value === 'random' || value === 'mcts' ? others.set(player, value) : others;
        }}
      >
        <option value="person">a person</option>
        <option value="random">a random bot</option>
        <option value="mcts">a searching bot</option>
      </select>
    </label>
  ));
}

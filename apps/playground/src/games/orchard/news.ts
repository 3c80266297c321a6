import type { GameEvent, Seat } from '@boardgame-core/game-host';
import type { View } from '@boardgame-core/orchard';
import { useSignal } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { nameOf, signed } from './card';

/** What has happened since the last picks were revealed. */
export interface News {
  /** By player. */
  picks: Record<string, string>;
  harvests: Record<string, { points: number; earned: Record<string, number> }>;
  lines: string[];
}

const NONE: News = { picks: {}, harvests: {}, lines: [] };

function lineOf({ type, data }: GameEvent): string | undefined {
  const { player = '', from = '', card, crop, round } = data as Record<string, string | undefined>;
  const who = nameOf(player);
  return {
    crow: `${who}’s crow took ${nameOf(from)}’s ${card}.`,
    graft: `${who} grafted one more ${crop}.`,
    spoil: `${who} spoilt the ${card}.`,
    buy: `${who} bought the ${card}.`,
    deal: `Round ${round} is dealt.`,
  }[type];
}

function withEvent(news: News, event: GameEvent): News {
  if (event.type === 'reveal') {
    const picks = event.data as News['picks'];
    const named = Object.entries(picks).map(([player, kind]) => `${nameOf(player)} ${kind}`);
    return { ...NONE, picks, lines: [`Picked: ${named.join(', ')}.`] };
  }
  if (event.type === 'harvest') {
    const { player, ...harvest } = event.data as News['harvests'][string] & { player: string };
    const line = `${nameOf(player)} harvests ${signed(harvest.points)}.`;
    return {
      ...news,
      harvests: { ...news.harvests, [player]: harvest },
      lines: [...news.lines, line],
    };
  }
  const line = lineOf(event);
  return line ? { ...news, lines: [...news.lines, line] } : news;
}

/** All of this game's events are public, so they are kept when the screen changes hands. */
export function useNews(seat: Seat<View>): News {
  const news = useSignal(NONE);
  useLayoutEffect(
    () => seat.on('event', (event) => (news.value = withEvent(news.peek(), event))),
    [seat],
  );
  return news.value;
}

import type { BotKind, GameInfo, Lobby } from '@boardgame-core/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Fault } from './fault';
import { intentions } from './held-seats';
import { useReply } from './use-reply';

type Holder = 'me' | 'friend' | BotKind;

const HOLDERS: Record<Holder, string> = {
  me: 'Me',
  friend: 'A friend',
  mcts: 'A bot that thinks',
  random: 'A random bot',
};
const CLOCKS = {
  'No limit': 0,
  '30 seconds': 30,
  '2 minutes': 120,
  '10 minutes': 600,
  '1 day': 86_400,
};
const MAX_LISTED_VALUES = 20;

export function NewMatch({ lobby, game }: { lobby: Lobby; game: GameInfo }): VNode {
  const [given, setGiven] = useState(new Map<string, string>());
  const [holders, setHolders] = useState(new Map<string, Holder>());
  const [turnSeconds, setTurnSeconds] = useState(0);
  const [listed, setListed] = useState(false);
  const [busy, setBusy] = useState(false);
  const [fault, setFault] = useState<string>();
  const options = Object.fromEntries([...given].filter(([, text]) => text !== ''));
  const reply = useReply(() => lobby.seats(game.name, options), JSON.stringify(options));
  const seats = reply.value ?? [];

  const holderOf = (player: string): Holder => {
    const placed = seats.some((seat) => holders.get(seat) === 'me');
    return holders.get(player) ?? (player === seats[0] && !placed ? 'me' : 'friend');
  };
  const setHolder = (player: string, holder: Holder): void => {
    const others = [...holders].filter(([, other]) => holder !== 'me' || other !== 'me');
    setHolders(new Map(others).set(player, holder));
  };

  async function create(): Promise<void> {
    const bots = seats.flatMap((player) => {
      const holder = holderOf(player);
      return holder === 'me' || holder === 'friend' ? [] : [[player, holder] as const];
    });
    setBusy(true);
    try {
      const { matchId } = await lobby.create(game.name, {
        options,
        bots: Object.fromEntries(bots),
        public: listed,
        turnSeconds: turnSeconds || undefined,
      });
      intentions.set(matchId, { player: seats.find((seat) => holderOf(seat) === 'me') ?? null });
      location.hash = matchId;
    } catch (error) {
      setFault((error as Error).message);
      setBusy(false);
    }
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void create();
      }}
    >
      {game.options.map((option) => (
        <Option
          key={option.name}
          option={option}
          onChange={(text) => setGiven(new Map(given).set(option.name, text))}
        />
      ))}
      {seats.map((player) => (
        <label class="row" key={player}>
          <span>Seat {player}</span>
          <select
            value={holderOf(player)}
            onChange={(event) => setHolder(player, event.currentTarget.value as Holder)}
          >
            {(['me', 'friend', ...game.bots] as const).map((holder) => (
              <option key={holder} value={holder}>
                {HOLDERS[holder]}
              </option>
            ))}
          </select>
        </label>
      ))}
      <label class="row">
        <span>Time for a move</span>
        <select onChange={(event) => setTurnSeconds(Number(event.currentTarget.value))}>
          {Object.entries(CLOCKS).map(([label, seconds]) => (
            <option key={label} value={seconds}>
              {label}
            </option>
          ))}
        </select>
      </label>
      <label class="row">
        <span>List it, so that anyone may join</span>
        <input type="checkbox" onChange={(event) => setListed(event.currentTarget.checked)} />
      </label>
      <Fault text={reply.fault ?? fault} />
      <button class="primary" disabled={busy || seats.length === 0}>
        Create match
      </button>
    </form>
  );
}

interface OptionProps {
  option: GameInfo['options'][number];
  onChange: (text: string) => void;
}

/** The game's keeper converts the text, and says what is wrong with it. */
function Option({ option, onChange }: OptionProps): VNode {
  const [text, setText] = useState<string>();
  const usual =
    typeof option.default === 'string' ? option.default : JSON.stringify(option.default);
  const values = valuesOf(option.type);
  const change = ({ currentTarget }: { currentTarget: { value: string } }): void => {
    setText(currentTarget.value);
    onChange(currentTarget.value);
  };
  return (
    <label class="row">
      <span>{option.name}</span>
      {values?.includes(usual) ? (
        <select value={text ?? usual} onChange={change}>
          {values.map((value) => (
            <option key={value}>{value}</option>
          ))}
        </select>
      ) : (
        <input type="text" placeholder={usual} title={option.type} onInput={change} />
      )}
    </label>
  );
}

/** Every value of a plain type that has only a few. */
function valuesOf(type: string): string[] | null {
  if (type === 'boolean') return ['false', 'true'];
  if (/^[\w-]+(\s*\|\s*[\w-]+)+$/.test(type)) return type.split(/\s*\|\s*/);
  const [min = 0, max = Infinity] = /^(-?\d+)\.\.(-?\d+)$/.exec(type)?.slice(1).map(Number) ?? [];
  if (max - min >= MAX_LISTED_VALUES) return null;
  return Array.from({ length: max - min + 1 }, (_, index) => String(min + index));
}

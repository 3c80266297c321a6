import {
  createGameHost,
  type GameHost,
  type GameSave,
  loadGameHost,
} from '@boardgame-core/game-host';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { messageOf } from '../message';
import { useSelect } from '../use-select';

const MAX_SAVE_BYTES = 64 * 2 ** 20;

interface MatchProps {
  host: GameHost;
  onReplace: (host: GameHost) => void;
}

/** `null` before a set-up has succeeded. */
function saveOf(host: GameHost): GameSave | null {
  try {
    return host.save();
  } catch {
    return null;
  }
}

function readSeed(text: string): number | string | undefined {
  return /^-?\d+$/.test(text) ? Number(text) : text || undefined;
}

function readOptions(text: string): object {
  try {
    return JSON.parse(text || '{}') as object;
  } catch (cause) {
    throw new Error(`Expected the options as JSON, such as {"players": 2}`, { cause });
  }
}

function download(save: GameSave): void {
  const url = URL.createObjectURL(new Blob([JSON.stringify(save)], { type: 'application/json' }));
  const name = `${save.game.name ?? 'match'}-${save.length}.json`;
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** The seed and options, a new match, and saves. Whatever fails leaves the present match as it is. */
export function MatchPanel({ host, onReplace }: MatchProps): VNode {
  const fault = useSignal<string | null>(null);
  const seed = useSignal('');
  const typedOptions = useSignal<string | null>(null);
  const start = useSelect(host.prompts, () => {
    const save = saveOf(host);
    const command = save?.start === null ? save.command : 'setup';
    return save && { seed: save.seed, options: JSON.stringify(save.options), command };
  });
  const options = typedOptions.value ?? start?.options ?? '{}';

  async function replace(make: () => Promise<GameHost>): Promise<void> {
    try {
      onReplace(await make());
      fault.value = typedOptions.value = null;
    } catch (error) {
      fault.value = messageOf(error);
    }
  }

  async function begin(): Promise<GameHost> {
    const settings = { seed: readSeed(seed.value.trim()), options: readOptions(options.trim()) };
    const next = createGameHost(host.module, start?.command ?? 'setup', settings);
    await next.setup();
    return next;
  }

  async function load(file: File): Promise<GameHost> {
    if (file.size > MAX_SAVE_BYTES) throw new Error(`${file.name} is over the limit of 64 MB`);
    return loadGameHost(host.module, await file.text());
  }

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void replace(begin);
      }}
    >
      <p class="bgt-field">
        Seed <code class="bgt-seed">{start?.seed ?? 'none yet'}</code>
      </p>
      <label class="bgt-field">
        Next seed
        <input
          type="text"
          placeholder="random"
          value={seed.value}
          onInput={(event) => (seed.value = event.currentTarget.value)}
        />
      </label>
      {(host.module.options || options !== '{}' || typedOptions.value !== null) && (
        <label class="bgt-field">
          Options
          <input
            type="text"
            spellcheck={false}
            value={options}
            onInput={(event) => (typedOptions.value = event.currentTarget.value)}
          />
        </label>
      )}
      <div class="bgt-buttons">
        <button type="submit" class="bgt-button">
          New match
        </button>
        <button
          type="button"
          class="bgt-button"
          disabled={!start}
          onClick={() => download(host.save())}
        >
          Export
        </button>
        <label class="bgt-button bgt-file">
          Import
          <input
            type="file"
            accept=".json,application/json"
            onChange={({ currentTarget: input }) => {
              const file = input.files?.[0];
              // Cleared, so that choosing the same file again counts as a change.
              if (file) void replace(() => load(file)).then(() => (input.value = ''));
            }}
          />
        </label>
      </div>
      <div role="alert">{fault.value && <p class="bgt-fault">{fault.value}</p>}</div>
    </form>
  );
}

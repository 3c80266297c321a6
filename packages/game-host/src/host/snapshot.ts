import { computed, type ReadonlySignal } from '@boardgame-core/state';
import type { Match } from '../match/match';
import type { Outcome } from '../module';
import type { OpenPrompt } from '../rules/execution';
import type { GameHost, GameHostStatus, HostPrompt } from './types';

/** All that a host shows. It sits in one signal, so that no subscriber sees half a change. */
export interface Snapshot<State> {
  readonly status: GameHostStatus;
  readonly match: Match<State> | null;
  readonly state: State;
  readonly open: readonly OpenPrompt[];
  readonly outcome: Outcome | null;
  readonly error: string | null;
  readonly inputCount: number;
  readonly redoCount: number;
}

type HostSignals<State> = Pick<
  GameHost<State>,
  | Exclude<keyof Snapshot<State>, 'match' | 'open'>
  | 'prompts'
  | 'activePromptSchema'
  | 'activePromptPlayer'
>;

export function hostSignals<State>(snapshot: ReadonlySignal<Snapshot<State>>): HostSignals<State> {
  const open = computed(() => snapshot.value.open);
  return {
    state: computed(() => snapshot.value.state),
    status: computed(() => snapshot.value.status),
    outcome: computed(() => snapshot.value.outcome),
    error: computed(() => snapshot.value.error),
    inputCount: computed(() => snapshot.value.inputCount),
    redoCount: computed(() => snapshot.value.redoCount),
    prompts: computed(() => open.value.map(describePrompt)),
    activePromptSchema: computed(() => snapshot.value.open[0]?.prompt.schemas[0] ?? null),
    activePromptPlayer: computed(() => snapshot.value.open[0]?.prompt.player ?? null),
  };
}

const descriptions = new WeakMap<OpenPrompt, HostPrompt>();

function describePrompt(open: OpenPrompt): HostPrompt {
  let description = descriptions.get(open);
  if (!description) {
    const { player, schemas, openEnded } = open.prompt;
    descriptions.set(open, (description = { player, schema: schemas[0]!, schemas, openEnded }));
  }
  return description;
}

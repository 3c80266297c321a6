import { signal } from '@preact/signals';

const read = (): string[] => location.hash.split('/').slice(1);

/** The words of `#/boop/match/<id>`. A hash needs nothing of the server, and is never sent to it. */
export const route = signal(read());
addEventListener('hashchange', () => (route.value = read()));

export function linkTo(...words: string[]): string {
  return `#/${words.join('/')}`;
}

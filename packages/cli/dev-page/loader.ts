import type { Announcement } from '../src/dev/announcement';
import type * as Page from './page';

const element = (id: string): HTMLElement => document.getElementById(id)!;
const load = (name: string): Promise<unknown> => import(new URL(name, location.href).href);
const overlay = element('overlay') as HTMLDialogElement;

/** The page's module, and the settings that it began with. A change to either takes a reload. */
let running: string | undefined;
let shown: { game: string; news: string } | undefined;
let attempts = 0;
let queue = Promise.resolve();

function showFaults(faults: readonly string[]): void {
  element('faults').textContent = faults.join('\n\n');
  element('news').textContent = 'The latest edit does not load.';
  if (!overlay.open) overlay.showModal();
}

async function apply({ settings, errors, page, game }: Announcement): Promise<void> {
  document.title = `${settings.title} · boardgame dev`;
  element('title').textContent = settings.title;
  if (!page || !game) return showFaults(errors);
  const wanted = JSON.stringify([page, settings]);
  if ((running ??= wanted) !== wanted) return location.reload();
  if (game !== shown?.game) {
    const { showGame } = (await load(page)) as typeof Page;
    // The query makes a module that was loaded before start afresh, and a failed one try again.
    const exports = (await load(`${game}?${attempts++}`)) as object;
    const { news, notice } = await showGame(exports, settings, element('table'), (text) => {
      element('notice').textContent = text;
    });
    element('notice').textContent = notice;
    shown = { game, news };
  }
  element('news').textContent = shown.news;
  overlay.close();
}

const builds = new EventSource('builds');
builds.onerror = () =>
  (element('news').textContent = 'Edits are not followed: the command has stopped.');
builds.onmessage = ({ data }: MessageEvent<string>) => {
  queue = queue
    .then(() => apply(JSON.parse(data) as Announcement))
    .catch((error: unknown) => {
      console.error(error);
      showFaults([String(error), "The browser's console has the stack."]);
    });
};

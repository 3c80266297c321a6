import { spawnSync } from 'node:child_process';

const root = new URL('..', import.meta.url);

function step(title, command) {
  console.error(title);
  // Standard input is the game's, so these must not read it.
  const { status, stdout, stderr, error } = spawnSync(command, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  console.error(`${stdout ?? ''}${stderr ?? ''}\n"${command}" failed. ${error?.message ?? ''}`);
  process.exit(status ?? 1);
}

/** Installs a checkout, and builds one package with all that it needs. */
export function getReady(name) {
  step('Installing…', 'npm run setup');
  step('Building… (a minute or so, the first time)', `npm run build -- --filter=${name}`);
}

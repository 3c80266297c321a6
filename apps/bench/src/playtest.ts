// What a second core gains `boardgame playtest`, start-up included.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './support/measure';
import { figure, report } from './support/report';

const manifest = createRequire(import.meta.url).resolve('@boardgame-core/cli/package.json');
const bin = join(manifest, '../bin/boardgame.js');
const cwd = mkdtempSync(join(tmpdir(), 'bench-playtest-'));
const seconds: [number[], number[]] = [[], []];
try {
  for (let round = 0; round < 3; round++) {
    for (const [index, times] of seconds.entries()) {
      const args = `playtest orchard --games 5000 --seed 1 --workers ${index + 1}`.split(' ');
      const start = performance.now();
      execFileSync(process.execPath, [bin, ...args], { cwd });
      times.push((performance.now() - start) / 1000);
    }
  }
} finally {
  rmSync(cwd, { recursive: true });
}
const [one, two] = [median(seconds[0]), median(seconds[1])];
report(
  '5,000 random orchard games on 1 and 2 workers',
  `${figure(one)} and ${figure(two)} s = ${figure(one / two)}x`,
);

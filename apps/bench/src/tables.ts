// parseTable beside Papa Parse with zod, and its growth from 20,000 to 200,000 rows.
import { deepStrictEqual } from 'node:assert';
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseTable } from '@boardgame-core/csv-loader';
import Papa from 'papaparse';
import { z } from 'zod';

const SMALL = 20_000;
const LARGE = 200_000;
/** How much more a row may cost in the large table. Quadratic growth would give 10. */
const MAX_GROWTH = 2;

function makeTable(rows: number): Uint8Array {
  const lines = [
    'id,name,cost,weight,rare,kind,tags,yield',
    'string,string,0..9,number,boolean,fruit | tool,string[],[string; int][]',
  ];
  for (let i = 0; i < rows; i++) {
    const name = i % 5 ? `Card ${i}` : `"Card ${i}, the ""old"" one"`;
    const [kind, tags] = [i % 2 ? 'fruit' : 'tool', i % 4 ? 'red; sweet' : ''];
    const gains = `[coin; ${i % 7}]; [seed; 2]`;
    lines.push([`c${i}`, name, i % 10, (i % 400) / 4, i % 3 === 0, kind, tags, gains].join());
  }
  return new TextEncoder().encode(lines.join('\n'));
}

const items = (text: string): string[] => (text ? text.split(';').map((item) => item.trim()) : []);
const pairs = (text: string): string[][] =>
  Array.from(text.matchAll(/\[([^\]]*)\]/g), (match) => items(match[1]!));

const zodRows = z.array(
  z.object({
    id: z.string().trim().min(1),
    name: z.string().trim(),
    cost: z.coerce.number().int().min(0).max(9),
    weight: z.coerce.number(),
    rare: z.stringbool(),
    kind: z.enum(['fruit', 'tool']),
    tags: z.string().transform(items),
    yield: z.preprocess(pairs, z.array(z.tuple([z.string(), z.coerce.number().int()]))),
  }),
);

function papaWithZod(bytes: Uint8Array): unknown[] {
  const { data, errors } = Papa.parse(new TextDecoder().decode(bytes), { header: true });
  const rows = zodRows.parse(data.slice(1));
  if (errors.length > 0 || new Set(rows.map(({ id }) => id)).size < rows.length) {
    throw new Error('The table is faulty');
  }
  return rows;
}

const ours = (bytes: Uint8Array): unknown[] => parseTable(bytes).rows;

/** The median time of each task in milliseconds, taking turns after a round to warm up. */
function race(rounds: number, ...tasks: (() => unknown)[]): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round <= rounds; round++) {
    tasks.forEach((task, i) => {
      const start = performance.now();
      task();
      if (round > 0) times[i]!.push(performance.now() - start);
    });
  }
  return times.map((list) => list.sort((a, b) => a - b)[list.length >> 1]!);
}

interface Memory {
  /** The heap that the result keeps, in MB. */
  kept: number;
  /** How far reading raised the process's peak resident size, in MB. */
  peak: number;
}

/** Runs in a process of its own, where no earlier table has raised the peak. */
function printMemory(rows: number): void {
  const bytes = makeTable(rows);
  gc!();
  const before = process.memoryUsage();
  const result = ours(bytes);
  const peak = (process.resourceUsage().maxRSS * 1024 - before.rss) / 1e6;
  gc!();
  const kept = (process.memoryUsage().heapUsed - before.heapUsed) / 1e6;
  deepStrictEqual(result.length, rows);
  console.log(JSON.stringify({ kept, peak } satisfies Memory));
}

function memoryOf(rows: number): Memory {
  const script = fileURLToPath(import.meta.url);
  const args = [...process.execArgv, '--expose-gc', script, '--memory', String(rows)];
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as Memory;
}

function compare(): void {
  const [small, large] = [makeTable(SMALL), makeTable(LARGE)];
  deepStrictEqual(ours(small), papaWithZod(small));
  const [mine, peer] = race(
    11,
    () => ours(small),
    () => papaWithZod(small),
  );
  // Ten small tables, kept alive together, give the collector the same work as one large one.
  const [tenSmall, oneLarge] = race(
    3,
    () => Array.from({ length: LARGE / SMALL }, () => ours(small)),
    () => ours(large),
  );
  const [less, more] = [memoryOf(SMALL), memoryOf(LARGE)];

  const line = (value: number, against: number, bar: number): Record<string, unknown> => {
    const met = value / against <= bar;
    if (!met) process.exitCode = 1;
    const round = (n: number): number => Number(n.toPrecision(3));
    return {
      value: round(value),
      against: round(against),
      ratio: round(value / against),
      bar,
      met,
    };
  };
  const scale = LARGE / SMALL;
  console.table({
    '20,000 rows, ms: parseTable against Papa Parse + zod': line(mine!, peer!, 1),
    '200,000 rows against 10 × 20,000: ms': line(oneLarge!, tenSmall!, MAX_GROWTH),
    '200,000 rows against 10 × 20,000: MB kept': line(more.kept, less.kept * scale, MAX_GROWTH),
    '200,000 rows against 10 × 20,000: MB at peak': line(more.peak, less.peak * scale, MAX_GROWTH),
  });
}

if (process.argv[2] === '--memory') printMemory(Number(process.argv[3]));
else compare();

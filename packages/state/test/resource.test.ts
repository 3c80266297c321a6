import { resource, signal } from '@boardgame-core/state';
import { expect, it } from 'vitest';

const settled = () => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const id = signal(1);
  const requests: { abort: AbortSignal; reply: () => void; fail: () => void }[] = [];
  const match = resource((abort) => {
    const name = `match ${id.value}`;
    return new Promise<string>((resolve, reject) => {
      requests.push({ abort, reply: () => resolve(name), fail: () => reject(new Error('down')) });
    });
  });
  const read = () => [match.data.value, match.loading.value, match.error.value?.message];
  return { id, requests, match, read };
}

it('never lets a stale reply or failure win', async () => {
  const { id, requests, read } = setUp();
  id.value = 2;
  id.value = 3;
  expect(requests.map(({ abort }) => abort.aborted)).toEqual([true, true, false]);
  requests[0]!.fail();
  await settled();
  expect(read()).toEqual([undefined, true, undefined]);
  requests[2]!.reply();
  requests[1]!.reply();
  await settled();
  expect(read()).toEqual(['match 3', false, undefined]);
});

it('keeps its data through a failed refetch, and ignores replies once stopped', async () => {
  const { id, requests, match, read } = setUp();
  requests[0]!.reply();
  await settled();
  const failing = match.refetch();
  requests[1]!.fail();
  await failing;
  expect(read()).toEqual(['match 1', false, 'down']);
  id.value = 2;
  const abandoned = match.refetch();
  match.stop();
  requests[3]!.reply();
  await Promise.all([abandoned, match.refetch(), settled()]);
  expect(read()).toEqual(['match 1', false, undefined]);
  expect(requests.map(({ abort }) => abort.aborted)).toEqual([false, false, true, true]);
});

it('reports a fetcher that throws at once', async () => {
  const broken = resource(() => JSON.parse('{') as unknown);
  await settled();
  expect(broken.error.value).toBeInstanceOf(SyntaxError);
});

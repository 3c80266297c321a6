const WIDTH = 30;

/** A progress bar on standard error, drawn only if that is a terminal. */
export function progressBar(total: number): { show: (done: number) => void; clear: () => void } {
  const start = performance.now();
  const draw = (line: string): void => {
    if (process.stderr.isTTY) process.stderr.write(`\r${line}\x1b[K`);
  };
  const show = (done: number): void => {
    const bar = '#'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '.');
    const left = Math.ceil((((performance.now() - start) / done) * (total - done)) / 1000);
    draw(`[${bar}] ${done}/${total} games${done > 0 ? `, about ${left} s left` : ''}`);
  };
  show(0);
  return { show, clear: () => draw('') };
}

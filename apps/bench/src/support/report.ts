export function figure(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function report(label: string, text: string): void {
  console.log(`${label.padEnd(54)} ${text}`);
}

/** Reports a figure that has a bar, and makes the run fail if it misses it. */
export function reportBar(label: string, text: string, bar: string, met: boolean): void {
  report(label, `${text}  (bar: ${bar}) ${met ? 'ok' : 'MISSED'}`);
  if (!met) process.exitCode = 1;
}

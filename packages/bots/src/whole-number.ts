/** Throws unless an option is a whole number in its range. */
export function checkWhole(name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(
      `Expected ${name} to be a whole number from ${min} to ${max}, but got ${String(value)}`,
    );
  }
}

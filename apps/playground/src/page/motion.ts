export function prefersStillness(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}

/** Waits for the eye to follow something, unless the player has asked for less motion. */
export function beat(milliseconds: number): Promise<void> {
  if (prefersStillness()) return Promise.resolve();
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

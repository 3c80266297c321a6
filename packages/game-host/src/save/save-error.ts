/**
 * Why a save was refused: it is `damaged`, `foreign` (not a save, or another game's), of a `newer`
 * format, or its inputs no longer `replay` to the same match.
 */
export type SaveErrorCode = 'damaged' | 'foreign' | 'newer' | 'replay';

/** A save that cannot be loaded. */
export class SaveError extends Error {
  override readonly name = 'SaveError';

  constructor(
    readonly code: SaveErrorCode,
    message: string,
    /** For `replay`: the first input that fails, counted from 1; 0 for the set-up. */
    readonly input?: number,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

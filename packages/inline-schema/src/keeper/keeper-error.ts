/** A value that a keeper cannot convert. */
export class KeeperError extends Error {
  override readonly name = 'KeeperError';

  constructor(
    /** What is wrong, without the path. */
    readonly reason: string,
    /** Where the value is in the input, such as `info.scores[2]`; `''` for the input itself. */
    readonly path: string,
  ) {
    super(path ? `${path}: ${reason}` : reason);
  }
}

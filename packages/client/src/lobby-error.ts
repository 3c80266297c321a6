/** Why a server said no. `unavailable`, `rate-limit` and `full` may pass; the others will not. */
export type LobbyErrorCode =
  | 'invalid'
  | 'forbidden'
  | 'not-found'
  | 'seat-taken'
  | 'wrong-token'
  | 'replaced'
  | 'unloadable'
  | 'rules'
  | 'rate-limit'
  | 'full'
  | 'unavailable';

/** A request that the server refused, or that did not reach it. */
export class LobbyError extends Error {
  override readonly name = 'LobbyError';

  constructor(
    readonly code: LobbyErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function mayPass({ code }: LobbyError): boolean {
  return code === 'unavailable' || code === 'rate-limit' || code === 'full';
}

/** The refusal that a server sent as JSON text, or `null` if the text is something else. */
export function readFault(text: string): LobbyError | null {
  try {
    const { code, message } = JSON.parse(text) as LobbyError;
    return typeof code === 'string' && typeof message === 'string'
      ? new LobbyError(code, message)
      : null;
  } catch {
    return null;
  }
}

import type { LobbyErrorCode, Protocol } from '@boardgame-core/client';

/** An error whose message is fit for a client to read. No other error's text leaves the server. */
export class Refusal extends Error implements Protocol.Fault {
  constructor(
    readonly code: LobbyErrorCode,
    message: string,
  ) {
    super(message);
  }

  toJSON(): Protocol.Fault {
    return { code: this.code, message: this.message };
  }
}

export function unavailable(): Refusal {
  return new Refusal('unavailable', 'The server cannot do that just now. Try again shortly.');
}

/** A client's text, cut to a length that is fit for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 64 ? `${text.slice(0, 64)}…` : text);
}

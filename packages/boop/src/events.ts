import type { Kind, Player } from './state';

/** A piece that is pushed one cell. If it goes `off` the board, `to` is just outside it. */
export interface Push {
  partId: string;
  from: number[];
  to: number[];
  off: boolean;
}

/** The data of each event, by type. A turn is a `place`, any number of `push`, then perhaps a `graduate`. */
export interface Events {
  place: { partId: string; player: Player; kind: Kind; to: number[] };
  push: Push;
  /** The piece `partIds[i]` leaves `cells[i]`, and joins the supply as a cat. */
  graduate: { partIds: string[]; player: Player; cells: number[][] };
}

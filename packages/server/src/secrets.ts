import { createHash, randomBytes } from 'node:crypto';

export const MATCH_ID = /^[\w-]{24}$/;
export const TOKEN = /^[\w-]{43}$/;

/** 144 random bits. */
export function unguessableId(): string {
  return randomBytes(18).toString('base64url');
}

/** Enough of an id to find its row by. The 96 bits that are left still cannot be guessed. */
export function shortId(matchId: string): string {
  return matchId.slice(0, 8);
}

/** A token is too random for a dictionary, so a fast hash with no salt is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

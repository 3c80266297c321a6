/** The message of whatever was thrown. Never empty, since an empty message would read as success. */
export function errorMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message ?? error;
  return typeof message === 'string' && message !== '' ? message : 'An error with no message';
}

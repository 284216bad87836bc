const MEGABYTE = 2 ** 20;

/** The most that the host reads, in bytes. docs/limits.md states them. */
export const MAX_MODEL_BYTES = 32 * MEGABYTE;
export const MAX_INPUT_LINE_BYTES = MEGABYTE;
export const MAX_MESSAGE_BYTES = 64 * MEGABYTE;

export function inMegabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}

/** Requests of one page that the host has not answered yet. */
export const MAX_OPEN_REQUESTS = 1000;

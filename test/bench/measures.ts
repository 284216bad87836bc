/** What the heap holds after a full collection. */
export function heapBytes(): number {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Pitches that move mostly by step and often repeat an earlier phrase, as a player's do. Always the same. */
export function melody(length: number): number[] {
  const SCALE = [0, 2, 4, 5, 7, 9, 11];
  const STEPS = [-3, -2, -1, -1, -1, 1, 1, 1, 2, 4];
  let state = 1;
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >>> 8) % count;
  };
  const degrees = [10];
  while (degrees.length < length) {
    const from = below(degrees.length);
    if (below(8) === 0) degrees.push(...degrees.slice(from, from + 4 + below(12)));
    else degrees.push(Math.min(27, Math.max(0, degrees.at(-1) + STEPS[below(STEPS.length)])));
  }
  return degrees.slice(0, length).map((degree) => 36 + 12 * Math.floor(degree / 7) + SCALE[degree % 7]);
}

const text = (tag: string) => [...Buffer.from(tag)];

export function chunk(tag: string, bytes: number[]): number[] {
  return [...text(tag), 0, 0, bytes.length >> 8, bytes.length & 255, ...bytes];
}

export function track(...events: number[][]): number[] {
  return chunk('MTrk', [...events.flat(), 0, 0xff, 0x2f, 0]);
}

export function midiFile(format: number, division: number, ...chunks: number[][]): Uint8Array {
  const tracks = chunks.filter((bytes) => bytes[1] === 'T'.charCodeAt(0)).length;
  return Uint8Array.from([...chunk('MThd', [0, format, 0, tracks, division >> 8, division & 255]), ...chunks.flat()]);
}

export function inRiff(file: Uint8Array): Uint8Array {
  const part = (tag: string, bytes: number[]) => [...text(tag), bytes.length & 255, bytes.length >> 8, 0, 0, ...bytes];
  return Uint8Array.from(part('RIFF', [...text('RMID'), ...part('DISP', [1, 2, 3]), 0, ...part('data', [...file])]));
}

export const tempo = (delta: number, microseconds: number) => [
  delta,
  0xff,
  0x51,
  3,
  microseconds >> 16,
  (microseconds >> 8) & 255,
  microseconds & 255,
];

/** At 100 ticks a beat and the default tempo: C and E together, then G after 130 ms, each for 250 ms. */
export const PHRASE = midiFile(
  0,
  100,
  track([0, 0x90, 60, 80], [0, 64, 81], [26, 67, 82], [24, 60, 0], [0, 64, 0], [26, 0x80, 67, 0]),
);

const HUES = [
  '--hue-sound',
  '--hue-time',
  '--hue-store',
  '--hue-choice',
  '--hue-guard',
  '--hue-value',
  '--hue-structure',
] as const;

/** The colour token of the first, second… channel, plot or family. */
export function seriesHue(place: number): `--${string}` {
  return HUES[place % HUES.length];
}

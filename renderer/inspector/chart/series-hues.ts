/** Amber comes last, since it also marks the present. */
const HUES = [
  '--hue-sound',
  '--hue-time',
  '--hue-store',
  '--hue-choice',
  '--hue-value',
  '--hue-structure',
  '--hue-guard',
] as const;

/** The colour token of the first, second… channel, plot or family. */
export function seriesHue(place: number): `--${string}` {
  return HUES[place % HUES.length];
}

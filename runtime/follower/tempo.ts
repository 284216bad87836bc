/**
 * A belief about how much slower than written the performer plays, kept by a Kalman filter over the logarithm of that
 * ratio. Written changes of tempo are therefore expected, and only the performer's own must be learned.
 */
export interface Pace {
  logRatio: number;
  variance: number;
}

export const UNKNOWN_PACE: Pace = { logRatio: 0, variance: 0.35 ** 2 };

/** Standard deviations: of the pace over a second, of a duration's ratio, and of an onset in seconds. */
const DRIFT = 0.08;
const RUBATO = 0.07;
const JITTER = 0.03;
/** The degrees of freedom of a Student distribution, whose heavy tails forgive a hesitation. */
const TAIL = 3;
const SHORTEST = 0.015;

export function ratioOf(pace: Pace): number {
  return Math.exp(pace.logRatio);
}

/** How surprising it is that `written` seconds took `played`, as a negative log likelihood, and the pace after it. */
export function observe(pace: Pace, written: number, played: number): { cost: number; pace: Pace } {
  const expected = Math.max(SHORTEST, written * ratioOf(pace));
  const error = Math.log(Math.max(SHORTEST, played) / expected);
  const prior = pace.variance + DRIFT ** 2 * written;
  const noise = RUBATO ** 2 + (JITTER / expected) ** 2;
  const squared = error ** 2 / (prior + noise);
  const cost = 0.5 * Math.log(2 * Math.PI * (prior + noise)) + ((TAIL + 1) / 2) * Math.log(1 + squared / TAIL);

  // An outlier moves the pace little but unsettles it, so a second one like it is believed.
  const outlier = Math.max(1, squared / 4);
  const gain = prior / (prior + noise * outlier ** 2);
  const variance = Math.min(UNKNOWN_PACE.variance, (1 - gain) * prior * outlier);
  return { cost, pace: { logRatio: Math.max(-2.5, Math.min(2.5, pace.logRatio + gain * error)), variance } };
}

export interface OutputSignature {
  /** What must be given, in order. */
  arguments: readonly string[];
  /** Whether more arguments may follow. */
  variadic?: boolean;
  /** What may be given as `name: value`, with its default. */
  options: Readonly<Record<string, number>>;
}

/** `offset` delays an output within its unit, in units. */
export const OUTPUTS = {
  play: { arguments: ['pitch'], options: { velocity: 100, length: 1, channel: 1, offset: 0 } },
  /** Ends the notes of this pitch that earlier units started. */
  release: { arguments: ['pitch'], options: { channel: 1, offset: 0 } },
  control: { arguments: ['number', 'value'], options: { channel: 1, offset: 0 } },
  program: { arguments: ['number'], options: { channel: 1, offset: 0 } },
  bend: { arguments: ['value'], options: { channel: 1, offset: 0 } },
  send: { arguments: ['address'], variadic: true, options: { offset: 0 } },
  tempo: { arguments: ['bpm'], options: {} },
} as const satisfies Record<string, OutputSignature>;

export type OutputName = keyof typeof OUTPUTS;

/** What a run's tempo can be, in beats a minute. */
export const SLOWEST_TEMPO = 1;
export const FASTEST_TEMPO = 100_000;

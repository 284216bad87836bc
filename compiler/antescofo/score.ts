/** A number that may depend on the tempo or on a curve's variables. */
export type Calculation =
  | { kind: 'number'; value: number }
  | { kind: 'variable'; name: string }
  /** An operator, or a built-in function. */
  | { kind: 'operation'; name: string; operands: Calculation[] }
  | { kind: 'call'; definition: FunctionDefinition; operands: Calculation[] };

export interface FunctionDefinition {
  parameters: string[];
  body: Calculation;
}

export interface Duration {
  amount: Calculation;
  unit: 'beats' | 'seconds';
}

export interface Breakpoint {
  /** After the breakpoint before it. */
  delay: Duration;
  values: Calculation[];
}

export type ActionForm =
  /** The first atom is the receiver. */
  | { kind: 'message'; atoms: (string | Calculation)[] }
  | { kind: 'group'; body: Action[] }
  | { kind: 'loop'; period: Duration; during?: { times: Calculation } | Duration; body: Action[] }
  | { kind: 'curve'; grain: Duration; variables: string[]; breakpoints: Breakpoint[]; body: Action[] }
  | { kind: 'kill'; target: string }
  /** Stands for an action that was skipped, whose delay still shifts the next one. */
  | { kind: 'nothing' };

export interface Place {
  line: number;
  column: number;
}

export type Action = ActionForm & {
  /** After the action before it, or after its event or group if it is the first. */
  delay: Duration;
  label?: string;
  /** Each is inherited from the group around it when absent; the defaults are loose and global. */
  tight?: boolean;
  local?: boolean;
  /** Its place in the score once macros are expanded, which orders the actions of one instant. */
  order: number;
  at: Place;
};

export interface ScoreEvent {
  /** The MIDI pitches that are struck: none in a rest, a tied note or an `EVENT`. */
  pitches: number[];
  /** In a trill or a glissando the pitches come one after another, and may repeat. */
  spread: boolean;
  /** Its date, in beats from the start. */
  beat: number;
  beats: number;
  /** The written tempo, in beats a minute. */
  tempo: number;
  /** Under `TEMPO OFF`: how long it is held says nothing of the tempo. */
  free: boolean;
  label?: string;
  actions: Action[];
  at: Place;
}

export interface AntescofoScore {
  /** Event 0 is not written: it is the start, and holds the actions that stand before the first event. */
  events: ScoreEvent[];
}

export type Atom = string | number;

export const ANTESCOFO_LIMITS = {
  /** Words, numbers and signs, before and after the macros are expanded. */
  tokens: 1_000_000,
  /** Characters in one word or quoted text. */
  wordLength: 10_000,
  /** Words, each counted once for every bracket around it. */
  nestedWords: 5_000_000,
  /** Macros, groups or brackets inside one another. */
  depth: 100,
  /** Actions in playing a score through, or between two live units. A long message or calculation counts as several. */
  actions: 1_000_000,
  /** Operations in one calculation, those of the functions that it calls included. */
  operations: 1000,
} as const;

/** A mistake that ends the reading or the playing of a score. */
export class ScoreError extends Error {
  constructor(
    message: string,
    readonly at: Place,
    /** Whether the score is sound, but larger than a limit allows. */
    readonly limit = false,
  ) {
    super(message);
    this.name = 'ScoreError';
  }
}

import type { ClockSource, Milliseconds } from '../../runtime/clock/time.ts';
import type { ConflictPolicy } from '../../runtime/machine/contract.ts';
import type { ChannelMessage } from '../../runtime/midi/message.ts';
import type { TransportState } from '../../runtime/performance/contract.ts';
import type { Expression } from '../../runtime/tree/expression.ts';
import type { Model } from '../../runtime/tree/model.ts';
import type { Origin } from '../../runtime/tree/origin.ts';
import type { BlockedProcess, TracedCall, TracedChoice, TracedTell, UnitTrace } from '../../runtime/tree/trace.ts';
import type { Inputs, InputValue, StoreReadings, UnitResult } from '../../runtime/tree/unit.ts';

export type { ChannelMessage, ClockSource, ConflictPolicy, Milliseconds, TransportState };

/** Something worth a mark above a unit's column. `alarm` is for what went wrong, such as a broken property. */
export interface UnitFlag {
  kind: 'breakpoint' | 'edit' | 'seed' | 'late' | 'alarm';
  message: string;
  at?: Origin;
}

/** All that the inspector shows of one unit. */
export interface UnitRecord {
  inputs: Inputs;
  result: UnitResult;
  trace: UnitTrace;
  flags?: UnitFlag[];
}

type Packed<Entry> = Omit<Entry, 'at'> & { at: number };

/** A trace whose origins are places in the run's table of origins, since every unit names the same few. */
export interface PackedTrace extends Pick<UnitTrace, 'lasting' | 'passing' | 'truncated'> {
  lastingSources: Record<string, number[]>;
  fired: number[];
  blocked: Packed<BlockedProcess>[];
  tells: Packed<TracedTell>[];
  choices: Packed<TracedChoice>[];
  calls: Packed<TracedCall>[];
}

export type PackedRecord = Omit<UnitRecord, 'trace'> & { trace: PackedTrace };

export interface EngineStatus {
  state: TransportState;
  /** Beats a minute. */
  tempo: number;
  clock: ClockSource;
  /** The seed of the run. */
  seed: number;
  /** An edit is waiting for its bar. */
  editWaits: boolean;
  /** The oldest unit from which the run can go on. */
  rewindsTo: number;
  /** Why the run stopped or an edit was refused. */
  problem?: { message: string; at?: Origin };
}

/** The page keeps them among its preferences, and sends them before its patch. */
export interface EngineSettings {
  /** When an edit takes effect while playing. */
  swapAt: 'unit' | 'bar';
  beatsInBar: number;
  onConflict: ConflictPolicy;
}

export interface Breakpoints {
  boxes: string[];
  /** `constraint` is absent while the text does not compile. */
  conditions: { text: string; constraint?: Expression }[];
  onConflict: boolean;
}

/** What a page needs to bring its copy of the history up to date. */
export interface HistoryUpdate {
  /** Start afresh, with what lasted before unit `first`. */
  reset?: { lasting: StoreReadings; sources: Record<string, number[]> };
  /** The oldest unit kept. */
  first: number;
  /** The unit of the first record. Anything held from it on is replaced. */
  from: number;
  records: PackedRecord[];
  /** To add to the table of origins. */
  origins: Origin[];
}

/** For the built-in synth. `silence` cuts every note; `reset` forgets programs and controllers, for a new run. */
export interface Sound {
  message: ChannelMessage | 'silence' | 'reset';
  time: Milliseconds;
}

/**
 * What other features add to the engine's thread, by name:
 * `declare module './engine.ts' { interface EngineExtensions { name: { setting: …; report: … } } }`
 */
// biome-ignore lint/suspicious/noEmptyInterface: filled by each feature's declarations
export interface EngineExtensions {}

export type ExtensionName = keyof EngineExtensions;

/** All that a page asks of its engine. */
export type EngineCommand =
  | { kind: 'play' | 'pause' | 'stop' | 'step' | 'panic' }
  /** Stops, and drops the history, since another piece has been opened. */
  | { kind: 'forget' }
  /** In the middle of a run this is a live edit. */
  | { kind: 'load'; model: Model }
  | { kind: 'settings'; settings: EngineSettings }
  | { kind: 'breakpoints'; breakpoints: Breakpoints }
  /** Pauses just before `unit`, with new random streams if a seed is given. */
  | { kind: 'rewind'; unit: number; seed?: number }
  | { kind: 'give'; name: string; value: InputValue }
  | { kind: 'hold'; name: string; value: InputValue | null }
  | { kind: 'midi'; port?: string; message: ChannelMessage }
  | { kind: 'extend'; name: string; setting: unknown };

/** What a reloaded page finds. Where the engine has nothing to say yet, the page's defaults hold. */
export interface EngineSession {
  status: Partial<EngineStatus>;
  breakpoints?: Breakpoints;
  held: Inputs;
  /** The latest report of each extension. */
  reports: Record<string, unknown>;
}

declare module './core.ts' {
  interface Requests {
    /** The history follows as `engine/history`. */
    'engine/attach': { params: Nothing; result: EngineSession };
    'engine/command': { params: EngineCommand; result: null };
    /** The first units of a model, without inputs, computed away from the engine. */
    'engine/preview': { params: { model: Model; units: number }; result: UnitResult[] };
    /** Sends `engine/sound` of the named window to the caller, which is its synth's own connection. */
    'engine/listen': { params: { window: string }; result: null };
  }
  interface Events {
    'engine/status': Partial<EngineStatus>;
    'engine/history': HistoryUpdate;
    'engine/report': { name: string; report: unknown };
    'engine/sound': Sound;
  }
}

import type { Origin } from '../../runtime/tree/origin.ts';
import type { EngineCommand, EngineStatus, PackedRecord } from '../protocol/engine.ts';

/** A model travels as text, so that the thread can choose the moment at which to read it. */
export interface LoadOrder {
  kind: 'load';
  json: string;
  tempo: number;
  /** False when only the tempo or the seed differs from the last model, which needs no swap. */
  edited: boolean;
}

export type Order = Exclude<EngineCommand, { kind: 'load' }> | LoadOrder;

export interface NumberedOrder {
  id: number;
  order: Order;
}

export interface UnitNews {
  kind: 'unit';
  record: PackedRecord;
  /** Those that no earlier unit of the run has named. */
  origins: Origin[];
  /** The trace lists all that lasts, not only what changed. */
  whole: boolean;
  rewindsTo: number;
}

/** What the engine's thread tells the host. */
export type News =
  | { kind: 'done'; id: number; refusal?: string }
  | { kind: 'began' }
  | UnitNews
  | { kind: 'rewound'; unit: number }
  | { kind: 'status'; status: EngineStatus }
  | { kind: 'report'; name: string; report: unknown };

/** A list of `News`, as JSON. */
export type Parcel = string;

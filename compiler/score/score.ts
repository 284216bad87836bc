/** No date or duration of a score goes past this many units. */
export const LAST_UNIT = 1_000_000;
export const MAX_OBJECTS = 1000;
export const MAX_RELATIONS = 5000;

interface Placed {
  /** Unique among the score's objects and relations and the patch's boxes. */
  id: string;
  name: string;
  /** The written date, in units from the start of the piece. */
  start: number;
  /** The row of the timeline; it never changes a run. */
  lane: number;
  /** The texture that holds it; for a control point, the texture or interval that it marks. */
  parent?: string;
  /** Neither another object's move nor an event changes its start. */
  pinned?: boolean;
}

/** Both ends are included; without `max` there is no longest duration. */
export interface DurationRange {
  min: number;
  max?: number;
}

interface Lasting extends Placed {
  /** The written duration, in units. */
  duration: number;
  /** Present when the object is supple, absent when it is rigid. */
  range?: DurationRange;
}

export type Content =
  | { kind: 'note'; pitch: number; velocity: number; channel: number }
  /** Any process, most often a call: `Drone(60)`. */
  | { kind: 'process'; text: string };

export interface Texture extends Lasting {
  kind: 'texture';
  content?: Content;
}

export interface Interval extends Lasting {
  kind: 'interval';
}

export interface ControlPoint extends Placed {
  kind: 'point';
}

export interface InteractiveEvent extends Placed {
  kind: 'event';
  /** The condition that it listens for: `pedal`, `60 in midi.on`. */
  trigger: string;
}

export type Span = Texture | Interval;
export type ScoreObject = Span | ControlPoint | InteractiveEvent;

export const RELATION_KINDS = ['before', 'meets', 'overlaps', 'starts', 'finishes', 'during'] as const;
export type RelationKind = (typeof RELATION_KINDS)[number];

/** Reads "`from` meets `to`". */
export interface Relation {
  id: string;
  kind: RelationKind;
  from: string;
  to: string;
}

export interface Score {
  objects: ScoreObject[];
  relations: Relation[];
}

export function isSpan(object: ScoreObject): object is Span {
  return object.kind === 'texture' || object.kind === 'interval';
}

export function endOf(object: ScoreObject): number {
  return isSpan(object) ? object.start + object.duration : object.start;
}

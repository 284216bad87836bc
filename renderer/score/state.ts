import { create } from 'zustand';
import type { Score, ScoreObject } from '../../compiler/score/score.ts';
import type { Room } from '../../host/protocol/score.ts';

export const SCORE_VIEW = 'score';

export type Tool = 'select' | ScoreObject['kind'];

export interface Refusal {
  /** What could not be done: `T1 before T2`. */
  title: string;
  /** The rules that stand in its way, each with the id of its relation or object. */
  rules: { id: string; text: string }[];
}

interface TimelineState {
  /** Ids of objects and relations. */
  selected: ReadonlySet<string>;
  tool: Tool;
  /** Pixels a unit; absent while the score is fitted to the window. */
  zoom?: number;
  /** The scale in use. */
  scale: number;
  /** The score as it would be if the drag ended now. */
  preview?: Score;
  rooms: ReadonlyMap<string, Room>;
  refusal?: Refusal;
  /** A new object each time that an object should be scrolled into sight. */
  revealed?: { id: string };
}

export const FRESH_TIMELINE: TimelineState = { selected: new Set(), tool: 'select', scale: 24, rooms: new Map() };

export const useTimeline = create<TimelineState>(() => FRESH_TIMELINE);

export function selectInScore(ids: Iterable<string>): void {
  useTimeline.setState({ selected: new Set(ids) });
}

export function toggleInScore(id: string): void {
  const selected = new Set(useTimeline.getState().selected);
  if (!selected.delete(id)) selected.add(id);
  selectInScore(selected);
}

const SMALLEST_SCALE = 0.001;
const LARGEST_SCALE = 96;

export function zoomBy(factor: number): void {
  useTimeline.setState(({ scale }) => ({ zoom: Math.min(LARGEST_SCALE, Math.max(SMALLEST_SCALE, scale * factor)) }));
}

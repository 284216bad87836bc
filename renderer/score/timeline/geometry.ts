import { lastLanes } from '../../../compiler/score/lanes.ts';
import { endOf, type Score, type ScoreObject } from '../../../compiler/score/score.ts';
import type { Performance } from '../performance.ts';

/** In pixels. */
export const LANE_HEIGHT = 52;
export const SHAPE_HEIGHT = 26;
export const LEFT_MARGIN = 32;
const TOP_MARGIN = 20;

export function xOf(unit: number, scale: number): number {
  return LEFT_MARGIN + unit * scale;
}

/** The top of the shapes in a lane. */
export function yOf(lane: number): number {
  return TOP_MARGIN + lane * LANE_HEIGHT;
}

export function laneAt(y: number): number {
  return Math.max(0, Math.round((y - TOP_MARGIN - SHAPE_HEIGHT / 2) / LANE_HEIGHT));
}

/** An object where it is drawn, which in a performance is not where it was written. */
export interface Placement {
  object: ScoreObject;
  start: number;
  end: number;
  /** The last lane of its frame. */
  bottom: number;
  depth: number;
}

/** By id, with each texture before what it holds. */
export function place(score: Score, performance: Performance | undefined): Map<string, Placement> {
  const bottoms = lastLanes(score);
  const parents = new Map(score.objects.map(({ id, parent }) => [id, parent]));
  const depthOf = (id: string | undefined): number => (id === undefined ? -1 : 1 + depthOf(parents.get(id)));
  const placements = score.objects.map((object): Placement => {
    const ends = performance?.ends.get(object.id);
    const [start, end] =
      performance && ends
        ? [performance.dates[ends.start], performance.dates[ends.end]]
        : [object.start, endOf(object)];
    return { object, start, end, bottom: bottoms.get(object.id) ?? object.lane, depth: depthOf(object.id) };
  });
  return new Map(placements.sort((a, b) => a.depth - b.depth).map((placement) => [placement.object.id, placement]));
}

/** Units between the ruler's numbers: whole beats where it can, and never closer than a number is wide. */
export function labelStep(scale: number, division: number): number {
  if (scale >= 28) return 1;
  let step = division;
  while (step * scale < 48) step *= 2;
  return step;
}

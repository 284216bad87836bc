import type { RelationKind, ScoreObject } from '../../compiler/score/score.ts';
import { noteName } from '../inspector/readings.ts';

export const KIND_NAMES: Record<ScoreObject['kind'], string> = {
  texture: 'Texture',
  interval: 'Interval',
  event: 'Event',
  point: 'Control point',
};

export const RELATION_MEANINGS: Record<RelationKind, string> = {
  before: 'The first ends, and the second starts later.',
  meets: 'The second starts as the first ends.',
  overlaps: 'The second starts while the first lasts, and ends after it.',
  starts: 'They start together, and the first ends sooner.',
  finishes: 'They end together, and the first starts later.',
  during: 'The first starts after the second and ends before it.',
};

/** What is written after an object's name. */
export function describeContent(object: ScoreObject): string {
  if (object.kind === 'event') return object.trigger;
  if (object.kind === 'interval')
    return object.range ? `${object.range.min}..${object.range.max ?? ''}` : `${object.duration}`;
  if (object.kind === 'point' || !object.content) return '';
  return object.content.kind === 'note' ? noteName(object.content.pitch) : object.content.text;
}

export function describeDates(start: number, end: number): string {
  return start === end ? `at unit ${start}` : `units ${start} to ${end}`;
}

import { isSpan, type ScoreObject } from '../../../compiler/score/score.ts';
import type { Handle } from '../../../host/protocol/score.ts';
import { notify } from '../../app/notices.ts';
import { create } from '../editing.ts';
import { selectInScore, toggleInScore, useTimeline } from '../state.ts';
import { Drag } from './drag.ts';
import { LANE_HEIGHT, LEFT_MARGIN, laneAt, type Placement, SHAPE_HEIGHT, xOf, yOf } from './geometry.ts';

/** In pixels from the timeline's top left corner. */
export interface Position {
  x: number;
  y: number;
}

/** What is drawn while the pointer is down. */
export interface Sketch {
  kind: 'marquee' | 'link' | 'span';
  from: Position;
  to: Position;
}

export interface Gesture {
  /** Called once the pointer has left the place where it went down. */
  move(to: Position): Sketch | undefined;
  /** `over` is the object under the pointer. */
  end(to: Position, moved: boolean, over: string | undefined): void;
  cancel?(): void;
}

export interface Surface {
  placements: ReadonlyMap<string, Placement>;
  scale: number;
  /** The duration of a texture or interval that is placed with a click. */
  usualDuration: number;
  chooseRelation(from: string, to: string): void;
}

function unitAt(x: number, scale: number): number {
  return Math.max(0, Math.round((x - LEFT_MARGIN) / scale));
}

/** The innermost texture or interval whose lanes and units take in a place. */
function spanAt(
  { placements, scale }: Surface,
  { x, y }: Position,
  fits: (placement: Placement) => boolean,
): Placement | undefined {
  const [unit, lane] = [(x - LEFT_MARGIN) / scale, laneAt(y)];
  return [...placements.values()].findLast(
    (each) =>
      isSpan(each.object) &&
      each.start <= unit &&
      unit <= each.end &&
      each.object.lane <= lane &&
      lane <= each.bottom &&
      fits(each),
  );
}

/** A new object goes inside the texture in which it is drawn, and is cut to fit it. */
export function drawObject(surface: Surface, kind: ScoreObject['kind'], from: Position, to?: Position): void {
  const lane = laneAt(from.y);
  const holder = spanAt(surface, from, ({ object }) =>
    kind === 'point' ? object.lane === lane : object.kind === 'texture',
  );
  if (kind === 'point' && !holder) {
    notify('A control point marks a place on a texture or an interval. Click on one.');
    return;
  }
  const first = unitAt(from.x, surface.scale);
  const second = to ? unitAt(to.x, surface.scale) : first + surface.usualDuration;
  const lasts = kind === 'texture' || kind === 'interval';
  const start = lasts
    ? Math.min(Math.max(holder?.start ?? 0, Math.min(first, second)), (holder?.end ?? Infinity) - 1)
    : first;
  const end = Math.min(holder?.end ?? Infinity, Math.max(first, second, start + 1));
  void create(kind, { start, duration: end - start, lane, parent: holder?.object.id });
}

export function drawing(surface: Surface, kind: ScoreObject['kind'], from: Position): Gesture {
  const snap = ({ x }: Position): number => xOf(unitAt(x, surface.scale), surface.scale);
  const top = yOf(laneAt(from.y));
  const lasts = kind === 'texture' || kind === 'interval';
  return {
    move: (to) =>
      lasts ? { kind: 'span', from: { x: snap(from), y: top }, to: { x: snap(to), y: top + SHAPE_HEIGHT } } : undefined,
    end: (to, moved) => drawObject(surface, kind, from, moved ? to : undefined),
  };
}

export function linking(surface: Surface, id: string, from: Position): Gesture {
  return {
    move: (to) => ({ kind: 'link', from, to }),
    end: (_to, _moved, over) => over !== undefined && over !== id && surface.chooseRelation(id, over),
  };
}

export function dragging(
  { placements, scale }: Surface,
  id: string,
  handle: Handle,
  from: Position,
  adds: boolean,
): Gesture {
  const wasSelected = useTimeline.getState().selected.has(id);
  if (!wasSelected && adds) toggleInScore(id);
  else if (!wasSelected) selectInScore([id]);
  const others = [...useTimeline.getState().selected].filter((other) => other !== id && placements.has(other));
  let drag: Drag | undefined;
  return {
    move(to) {
      drag ??= new Drag(handle === 'whole' ? [id, ...others] : [id], handle);
      drag.moveTo(
        Math.round((to.x - from.x) / scale),
        handle === 'whole' ? Math.round((to.y - from.y) / LANE_HEIGHT) : 0,
      );
      return undefined;
    },
    end(_to, moved) {
      drag?.end(true);
      if (!moved && wasSelected && adds) toggleInScore(id);
      else if (!moved && wasSelected) selectInScore([id]);
    },
    cancel: () => drag?.end(false),
  };
}

export function selecting({ placements, scale }: Surface, from: Position, adds: boolean): Gesture {
  const before = adds ? useTimeline.getState().selected : [];
  selectInScore(before);
  return {
    move(to) {
      const touched = [...placements.values()].filter(
        ({ object, start, end }) =>
          xOf(start, scale) <= Math.max(from.x, to.x) &&
          xOf(end, scale) >= Math.min(from.x, to.x) &&
          yOf(object.lane) <= Math.max(from.y, to.y) &&
          yOf(object.lane) + SHAPE_HEIGHT >= Math.min(from.y, to.y),
      );
      selectInScore([...before, ...touched.map(({ object }) => object.id)]);
      return { kind: 'marquee', from, to };
    },
    end: () => undefined,
  };
}

import { type DOMAttributes, type MouseEvent, type PointerEvent, useEffect, useRef, useState } from 'react';
import { selectInScore, toggleInScore, useTimeline } from '../state.ts';
import {
  dragging,
  drawing,
  drawObject,
  type Gesture,
  linking,
  type Position,
  type Sketch,
  type Surface,
  selecting,
} from './gestures.ts';

/** Pixels that the pointer may stray in a click. */
const SLOP = 3;

function attributeAt(element: EventTarget | null, name: 'object' | 'relation' | 'handle'): string | undefined {
  return (element as Element | null)?.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined;
}

function positionOf({ currentTarget, clientX, clientY }: MouseEvent): Position {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

function begin(event: PointerEvent, surface: Surface): Gesture | undefined {
  const { tool } = useTimeline.getState();
  const from = positionOf(event);
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  const [object, relation, handle] = (['object', 'relation', 'handle'] as const).map((name) =>
    attributeAt(event.target, name),
  );
  if (tool !== 'select') return drawing(surface, tool, from);
  if (relation !== undefined) return void (adds ? toggleInScore(relation) : selectInScore([relation]));
  if (object === undefined) return selecting(surface, from, adds);
  if (handle === 'link') return linking(surface, object, from);
  return dragging(surface, object, handle === 'start' || handle === 'end' ? handle : 'whole', from, adds);
}

interface Pointer {
  handlers: DOMAttributes<HTMLElement>;
  sketch?: Sketch;
  /** Where the last gesture ended, in the window. */
  released: Position;
}

/** Turns the pointer's presses on the timeline into gestures. Escape takes back the one in progress. */
export function usePointer(surface: Surface): Pointer {
  const active = useRef<{ gesture: Gesture; from: Position; moved: boolean }>(undefined);
  const [sketch, setSketch] = useState<Sketch>();
  const [released, setReleased] = useState<Position>({ x: 0, y: 0 });

  useEffect(() => {
    function cancel(event?: Event): void {
      if (!active.current || (event instanceof KeyboardEvent && event.key !== 'Escape')) return;
      event?.preventDefault();
      active.current.gesture.cancel?.();
      active.current = undefined;
      setSketch(undefined);
    }
    const listening = new AbortController();
    for (const name of ['keydown', 'pointercancel'])
      addEventListener(name, cancel, { capture: true, signal: listening.signal });
    return () => {
      listening.abort();
      cancel();
    };
  }, []);

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown(event) {
      // A field of the details saves its text as it loses the focus, which must come before the selection changes.
      if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
      const gesture = event.button === 0 ? begin(event, surface) : undefined;
      active.current = gesture && { gesture, from: positionOf(event), moved: false };
    },
    onPointerMove(event) {
      const { current } = active;
      const to = positionOf(event);
      if (!current || (!current.moved && Math.hypot(to.x - current.from.x, to.y - current.from.y) <= SLOP)) return;
      if (!current.moved) event.currentTarget.setPointerCapture(event.pointerId);
      current.moved = true;
      setSketch(current.gesture.move(to));
    },
    onPointerUp(event) {
      const { current } = active;
      active.current = undefined;
      setSketch(undefined);
      setReleased({ x: event.clientX, y: event.clientY });
      const over = attributeAt(document.elementFromPoint(event.clientX, event.clientY), 'object');
      current?.gesture.end(positionOf(event), current.moved, over);
    },
    onClick(event) {
      const object = attributeAt(event.target, 'object');
      const byKeyboard = event.detail === 0 && object !== undefined;
      if (byKeyboard && event.shiftKey) toggleInScore(object);
      else if (byKeyboard) selectInScore([object]);
    },
    onDoubleClick(event) {
      const onNothing = (attributeAt(event.target, 'object') ?? attributeAt(event.target, 'relation')) === undefined;
      if (onNothing) drawObject(surface, 'texture', positionOf(event));
    },
  };
  return { handlers, sketch, released };
}

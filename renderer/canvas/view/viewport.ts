import type { Viewport } from '@xyflow/react';
import { boundsOf, type Rectangle, type Size } from '../../../compiler/layout/geometry.ts';
import { useDocument } from '../../document/store.ts';
import { rectangleOfNode } from '../scene/elements.ts';
import { boxesIn, currentFlow, currentScene, type Flow } from '../scene/stage.ts';

/** Below `legible`, text cannot be read nor a port be hit. */
export const ZOOM = { least: 0.05, legible: 0.3, most: 3, step: 1.25 };
/** A tab that would have to open smaller than this opens at its top left corner instead. */
const LEAST_OPENING_ZOOM = 0.4;
const MARGIN = 20;
/** The zoom bar's corner, which a fitted tab keeps clear of. */
const CORNER = { width: 170, height: 46 };

function frame(): Viewport & { width: number; height: number } {
  const { transform, width, height } = currentFlow()?.stores.viewportStore.getState() ?? {
    transform: [0, 0, 1],
    width: 0,
    height: 0,
  };
  return { x: transform[0], y: transform[1], zoom: transform[2], width, height };
}

/** Whole pixels keep the text sharp. */
function moveTo({ x, y, zoom }: Viewport): void {
  void currentFlow()?.instance.setViewport({ x: Math.round(x), y: Math.round(y), zoom });
}

export function visibleArea(): Rectangle {
  const { x, y, zoom, width, height } = frame();
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

export function boundsOfBoxes(ids?: Iterable<string>): Rectangle {
  const { nodes } = currentScene();
  return boundsOf([...(ids ?? nodes.keys())].flatMap((id) => nodes.get(id) ?? []).map(rectangleOfNode));
}

function zoomThatFits(area: Rectangle): number {
  const { width, height } = frame();
  const within = (right: number, bottom: number): number =>
    Math.min(1, (width - MARGIN - right) / area.width, (height - MARGIN - bottom) / area.height);
  const [loosely, clear] = [
    within(MARGIN, MARGIN),
    Math.max(within(MARGIN, CORNER.height), within(CORNER.width, MARGIN)),
  ];
  const [x, y] = [
    area.x + (width - MARGIN - CORNER.width) / loosely,
    area.y + (height - MARGIN - CORNER.height) / loosely,
  ];
  const hidden = boxesIn({ ...area, x, y }).length > 0;
  return Math.max(ZOOM.least, hidden ? clear : loosely);
}

/** A patch grows downwards and to the right, so a small one leaves more room there. */
export function zoomToFit(area: Rectangle = boundsOfBoxes(), zoom: number = zoomThatFits(area)): void {
  const { width, height } = frame();
  const left = Math.max(MARGIN, Math.min(0.3 * width, (width - CORNER.width - area.width * zoom) / 2));
  const top = Math.max(MARGIN, Math.min(2 * MARGIN, (height - CORNER.height - area.height * zoom) / 2));
  moveTo({ x: left - area.x * zoom, y: top - area.y * zoom, zoom });
}

export function centreOn({ x, y, width, height }: Rectangle, zoom: number = frame().zoom): void {
  const view = frame();
  moveTo({ x: view.width / 2 - (x + width / 2) * zoom, y: view.height / 2 - (y + height / 2) * zoom, zoom });
}

export function zoomTo(zoom: number): void {
  centreOn(visibleArea(), Math.max(ZOOM.least, Math.min(ZOOM.most, zoom)));
}

export function zoomBy(factor: number): void {
  zoomTo(frame().zoom * factor);
}

/** Pans no further than it must; what is wholly out of sight comes to the middle. */
export function bringIntoSight(area: Rectangle): void {
  const { x, y, zoom, width, height } = frame();
  const shift = (start: number, length: number, room: number): number => {
    if (start >= 0 && start + length <= room) return 0;
    const far = start > room + 4 * MARGIN || start + length < -4 * MARGIN;
    if (far && length < room) return (room - length) / 2 - start;
    return Math.max(MARGIN - start, Math.min(0, room - MARGIN - length - start));
  };
  const across = shift(x + area.x * zoom, area.width * zoom, width);
  const down = shift(y + area.y * zoom, area.height * zoom, height);
  if (across !== 0 || down !== 0) moveTo({ x: x + across, y: y + down, zoom });
}

function isWhollyInSight(area: Rectangle, { width, height }: Size): boolean {
  const { x, y, zoom } = frame();
  const [left, top] = [x + area.x * zoom, y + area.y * zoom];
  return left >= 0 && top >= 0 && left + area.width * zoom <= width && top + area.height * zoom <= height;
}

/** Opens each tab fitted, and later as it was left. A tab that was wholly in sight stays so when a panel opens. */
export function followDocument({ stores }: Flow): () => void {
  const left = new Map<string, Viewport>();
  let fitted: Viewport | undefined;

  function showWhole(): void {
    const bounds = boundsOfBoxes();
    const zoom = zoomThatFits(bounds);
    zoomToFit(bounds, zoom < LEAST_OPENING_ZOOM ? 1 : zoom);
    fitted = frame();
  }

  function isAsFitted(): boolean {
    const { x, y, zoom } = frame();
    return fitted?.x === x && fitted.y === y && fitted.zoom === zoom;
  }

  showWhole();
  const stopResizing = stores.viewportStore.subscribe((now, before) => {
    if (now.width === before.width && now.height === before.height) return;
    const bounds = boundsOfBoxes();
    const cutOff = isWhollyInSight(bounds, before) && !isWhollyInSight(bounds, now);
    const unedited = useDocument.getState().past.length === 0;
    if (cutOff || (isAsFitted() && (unedited || frame().zoom < 1))) showWhole();
  });
  const stopFollowing = useDocument.subscribe((now, before) => {
    if (now.identity !== before.identity || now.tab !== before.tab) {
      if (!isAsFitted()) left.set(`${before.identity} ${before.tab}`, frame());
      const remembered = left.get(`${now.identity} ${now.tab}`);
      if (remembered) moveTo(remembered);
      else showWhole();
    }
    if (now.revealed && now.revealed !== before.revealed) bringIntoSight(boundsOfBoxes(now.revealed.boxes));
  });
  return () => {
    stopResizing();
    stopFollowing();
  };
}

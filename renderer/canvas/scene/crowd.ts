import type { ViewportStore } from '@xyflow/react';
import type { Tab } from '../../../compiler/patch/patch.ts';
import type { Selection } from '../../document/store.ts';

/** Two limits, so that panning along the edge of a crowd does not switch at every frame. */
const CROWD = { forms: 150, lasts: 120 };
/** From this zoom up the boxes are read and edited, however many there are. */
const READING_ZOOM = 0.7;
const MOST_SELECTED_IN_PAGE = 40;

/** A browser's cost for each frame grows with the elements in sight, even when only one of them moves. */
export function hasCrowd(
  { boxes }: Tab,
  { transform: [left, top, zoom], width, height }: ViewportStore,
  had: boolean,
): boolean {
  if (zoom >= READING_ZOOM) return false;
  const inSight = boxes.filter((box) => {
    const [x, y] = [left + box.x * zoom, top + box.y * zoom];
    return x > 0 && y > 0 && x < width && y < height;
  });
  return inSight.length > (had ? CROWD.lasts : CROWD.forms);
}

/** What stays an element in a crowd: whatever is pointed at, and a small selection with its wires. */
export function keptInPage({ wires }: Tab, selection: Selection, pointedAt: string | undefined): Set<string> {
  const boxes = selection.boxes.size <= MOST_SELECTED_IN_PAGE ? selection.boxes : new Set<string>();
  const touching = wires.filter(({ from, to }) => boxes.has(from) || boxes.has(to)).map(({ id }) => id);
  return new Set([...boxes, ...touching, ...selection.wires, pointedAt ?? '']);
}

import { select } from '../../document/selection.ts';
import { boxesIn, type Flow, setPointedAt } from '../scene/stage.ts';
import { useCanvas } from '../state.ts';
import { canvasPoint } from '../view/pointer.ts';
import { routedWires, wireThrough } from '../wires/dropping.ts';

/** How near, in pixels of the screen, the pointer must come. */
const REACH = 3;

/** Brings the box or wire under the pointer into the page, where it takes clicks and drags as any other. */
export function pointAt(event: Pick<PointerEvent, 'clientX' | 'clientY' | 'buttons'>): void {
  if (!useCanvas.getState().crowded || event.buttons !== 0) return;
  const from = canvasPoint({ clientX: event.clientX - REACH, clientY: event.clientY - REACH });
  const size = 2 * (canvasPoint(event).x - from.x);
  const near = { ...from, width: size, height: size };
  const box = boxesIn({ ...canvasPoint(event), width: 0, height: 0 }).at(-1) ?? boxesIn(near).at(-1);
  setPointedAt(box?.id ?? wireThrough([...routedWires('process'), ...routedWires('value')], near));
}

/** React Flow's rubber band passes over hidden boxes, so in a crowded view the band is read here. */
export function watchRubberBand({ stores }: Flow): () => void {
  return stores.selectionStore.subscribe(({ userSelectionRect: band }) => {
    if (!band || !useCanvas.getState().crowded || band.width + band.height === 0) return;
    const [left, top, zoom] = stores.viewportStore.getState().transform;
    const area = {
      x: (band.x - left) / zoom,
      y: (band.y - top) / zoom,
      width: band.width / zoom,
      height: band.height / zoom,
    };
    select(boxesIn(area).map(({ id }) => id));
  });
}

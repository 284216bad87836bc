import type { ReactFlowProps } from '@xyflow/react';
import type { DragEvent, MouseEvent, PointerEvent } from 'react';
import type { Attachment } from '../../compiler/edit/typed-box.ts';
import { BOX_METRICS } from '../../compiler/layout/box-shape.ts';
import type { Point } from '../../compiler/layout/geometry.ts';
import { describeBox } from '../../compiler/patch/facts.ts';
import { select } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { openDefinitionOf } from './actions/patching.ts';
import { hover, stopHovering } from './mistakes/hovering.ts';
import { DRAGGED_BOX } from './palette/entries.ts';
import type { BoxNode, WireEdge } from './scene/elements.ts';
import { currentScene } from './scene/stage.ts';
import { pointAt } from './sketch/crowding.ts';
import { useCanvas } from './state.ts';
import { finishTyping, typeInBox, typeNewBox } from './typing/session.ts';
import { canvasPoint, trackPointer } from './view/pointer.ts';
import { finishDrawing, startMovingEnd } from './wires/drawing.ts';
import { dragOver, drop, routedWires, startDragging, wireThrough } from './wires/dropping.ts';

/** A double-click this near under the selected box goes on from it; one further off starts afresh. */
const CHAIN_REACH = { left: 120, right: 320, down: 160 };

/** What was selected at each of the last two presses, latest first: a click or a rubber band then clears it. */
let presses: ({ boxes: ReadonlySet<string>; adding: boolean } | undefined)[] = [];

function isOn(event: MouseEvent, selector: string): boolean {
  return event.target instanceof Element && event.target.matches(selector);
}

/** The corner of a box that has the pointer in its first letter. */
function cornerAt(event: MouseEvent): Point {
  const { x, y } = canvasPoint(event);
  return { x: x - BOX_METRICS.firstPort, y: y - BOX_METRICS.firstPort };
}

function onPointerDownCapture(event: PointerEvent): void {
  // React Flow cancels presses, so the focus would stay in a text field and keep the keys from the canvas.
  finishTyping();
  if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  getSelection()?.removeAllRanges();
  if (useCanvas.getState().refusal) useCanvas.setState({ refusal: undefined });
  presses = [{ boxes: useDocument.getState().selection.boxes, adding: event.shiftKey }, presses[0]];
}

function chainFor(at: Point): Attachment | undefined {
  const [selected, other] = presses[1]?.boxes ?? [];
  const upper = currentScene().nodes.get(selected);
  if (!upper || other !== undefined) return undefined;
  const [across, down] = [at.x - upper.position.x, at.y - upper.position.y];
  const near = across > -CHAIN_REACH.left && across < CHAIN_REACH.right && down > 0 && down < CHAIN_REACH.down;
  return near ? { kind: 'box', box: upper.id } : undefined;
}

function openMenu(
  event: Pick<MouseEvent, 'clientX' | 'clientY' | 'preventDefault'>,
  boxes: Iterable<string>,
  wires: string[] = [],
): void {
  event.preventDefault();
  select(boxes, wires);
  useCanvas.setState({ menuAt: { x: event.clientX, y: event.clientY } });
}

function dropFromPalette(event: DragEvent): void {
  const text = event.dataTransfer.getData(DRAGGED_BOX);
  if (text === '') return;
  event.preventDefault();
  const at = cornerAt(event);
  const { role } = describeBox(text);
  const wire = wireThrough(routedWires(role === 'value' ? 'value' : 'process'), { ...at, width: 32, height: 28 });
  typeNewBox(
    at,
    wire !== undefined && (role === 'process' || role === 'value') ? { kind: 'wire', wire } : undefined,
    text,
  );
}

/** What the mouse does on the canvas. */
export const GESTURES: ReactFlowProps<BoxNode, WireEdge> = {
  onPointerDownCapture,
  onPointerMove: (event) => {
    trackPointer(event);
    pointAt(event);
  },
  // A context menu's New box and Paste go where it was opened.
  onPointerLeave: () => useCanvas.getState().menuAt ?? trackPointer(),
  onDoubleClick: (event) => isOn(event, '.react-flow__pane') && typeNewBox(cornerAt(event), chainFor(cornerAt(event))),
  // React Flow would leave the others selected.
  onNodeClick: (event, { id }) => event.shiftKey || event.ctrlKey || event.metaKey || select([id]),
  onNodeDoubleClick: (event, { id }) => {
    if (isOn(event, '.canvas-callee:not(.canvas-error, .canvas-warning)')) openDefinitionOf(id);
    else if (!isOn(event, '.nodrag, .nodrag *')) typeInBox(id);
  },
  onEdgeDoubleClick: (event, { id }) => typeNewBox(cornerAt(event), { kind: 'wire', wire: id }),
  onSelectionEnd: () => presses[0]?.adding && select([...presses[0].boxes, ...useDocument.getState().selection.boxes]),

  onNodeDragStart: (_event, _node, nodes) => startDragging(nodes),
  onNodeDrag: (_event, node) => dragOver(node),
  onNodeDragStop: (_event, _node, nodes) => drop(nodes),
  onConnectEnd: (_event, drawing) => finishDrawing(drawing),
  onReconnectStart: (_event, { id }) => startMovingEnd(id),
  // Without this React Flow offers no grips; `onConnectEnd` does the work, for drops on a box's body too.
  onReconnect: () => undefined,

  onNodeMouseEnter: (_event, { id, data }) => data.mistakes.length > 0 && hover({ kind: 'box', id }),
  onEdgeMouseEnter: (_event, { id, data }) => data.severity && hover({ kind: 'wire', id }),
  onNodeMouseLeave: stopHovering,
  onEdgeMouseLeave: stopHovering,

  onPaneContextMenu: (event) => openMenu(event, []),
  onNodeContextMenu: (event, { id, selected }) =>
    openMenu(event, selected ? useDocument.getState().selection.boxes : [id]),
  onEdgeContextMenu: (event, { id }) => openMenu(event, [], [id]),
  onDragOver: (event) => event.dataTransfer.types.includes(DRAGGED_BOX) && event.preventDefault(),
  onDrop: dropFromPalette,
};

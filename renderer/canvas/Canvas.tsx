import {
  ReactFlow,
  type ReactFlowProps,
  ReactFlowProvider,
  SelectionMode,
  useOptionsStore,
  useReactFlow,
  useReactFlowStoreApi,
  useViewportStore,
} from '@xyflow/react';
import { type ReactNode, useEffect } from 'react';
import { GRID } from '../../compiler/layout/geometry.ts';
import { keyOf } from '../actions/registry.ts';
import { openTabOf, useDocument } from '../document/store.ts';
import { ContextMenu } from './actions/ContextMenu.tsx';
import { BoxView } from './boxes/BoxView.tsx';
import { GESTURES } from './gestures.ts';
import { Callouts } from './mistakes/Callouts.tsx';
import type { BoxNode, WireEdge } from './scene/elements.ts';
import { onEdgesChange, onNodesChange, stage } from './scene/stage.ts';
import { watchRubberBand } from './sketch/crowding.ts';
import { Sketch } from './sketch/Sketch.tsx';
import { useCanvas } from './state.ts';
import { BoxEditor } from './typing/BoxEditor.tsx';
import { followTypedDocument } from './typing/session.ts';
import { FindBar } from './view/FindBar.tsx';
import { Minimap } from './view/Minimap.tsx';
import { followDocument, ZOOM } from './view/viewport.ts';
import { ZoomBar } from './view/ZoomBar.tsx';
import { watchDrawing } from './wires/drawing.ts';
import { DrawnWire, WireView } from './wires/WireView.tsx';
import '@xyflow/react/base.css';
import './canvas.css';
import './boxes/boxes.css';
import './controls/controls.css';
import './mistakes/mistakes.css';
import './typing/typing.css';
import './wires/wires.css';

const SETTINGS: ReactFlowProps<BoxNode, WireEdge> = {
  nodeTypes: { box: BoxView },
  edgeTypes: { wire: WireView },
  connectionLineComponent: DrawnWire,
  onNodesChange,
  onEdgesChange,
  onlyRenderVisibleElements: true,
  minZoom: ZOOM.least,
  maxZoom: ZOOM.most,
  snapToGrid: true,
  snapGrid: [GRID, GRID],
  nodeDragThreshold: 3,
  connectionRadius: 14,
  reconnectRadius: 6,
  connectOnClick: false,
  elevateEdgesOnSelect: false,
  // As in Pd: dragging selects, and the wheel or the middle button pans.
  selectionOnDrag: true,
  selectionMode: SelectionMode.Partial,
  panOnDrag: [1],
  panOnScroll: true,
  panOnScrollSpeed: 1,
  zoomOnDoubleClick: false,
  multiSelectionKeyCode: ['Shift', 'Meta', 'Control'],
  // Keys belong to the editor's actions; React Flow would take Space and Delete even from the text view.
  deleteKeyCode: null,
  selectionKeyCode: null,
  panActivationKeyCode: null,
  disableKeyboardA11y: true,
  nodesFocusable: false,
  edgesFocusable: false,
  attributionPosition: 'bottom-left',
};

export function Canvas(): ReactNode {
  return (
    <ReactFlowProvider>
      <Sheet />
    </ReactFlowProvider>
  );
}

function Sheet(): ReactNode {
  const distant = useViewportStore(({ transform }) => transform[2] < ZOOM.legible);
  const typing = useCanvas((canvas) => canvas.typing !== undefined);
  return (
    <section
      className="canvas"
      aria-label="Canvas"
      data-typing={typing || undefined}
      data-distant={distant || undefined}
    >
      <Sketch />
      <ReactFlow {...SETTINGS} {...GESTURES} />
      <Stage />
      {!typing && <FirstSteps />}
      <Bars />
      <Callouts />
      <BoxEditor />
      <ContextMenu />
    </section>
  );
}

function Stage(): ReactNode {
  const instance = useReactFlow<BoxNode, WireEdge>();
  const stores = useReactFlowStoreApi<BoxNode, WireEdge>();
  const ready = useOptionsStore(({ panZoom }) => panZoom !== null);
  useEffect(() => {
    if (!ready) return undefined;
    const flow = { instance, stores };
    // In this order, so that a tab's boxes are there before the view is fitted to them.
    const stops = [followTypedDocument(), stage(flow), followDocument(flow), watchDrawing(flow), watchRubberBand(flow)];
    return () => {
      for (const stop of stops) stop();
    };
  }, [instance, stores, ready]);
  return null;
}

function Bars(): ReactNode {
  const finding = useCanvas((canvas) => canvas.finding);
  const minimap = useCanvas((canvas) => canvas.minimap);
  return (
    <>
      {finding && <FindBar asked={finding} />}
      {minimap && <Minimap />}
      <ZoomBar />
    </>
  );
}

function FirstSteps(): ReactNode {
  const bare = useDocument((document) => openTabOf(document).boxes.length <= 1);
  if (!bare) return null;
  return (
    <p className="canvas-first-steps">
      Double-click or press <kbd>{keyOf('canvas.newBox')}</kbd> to make a box, or pull a wire down from the first one.
      <br />
      Try <code>play(C4)</code>, then press <kbd>{keyOf('run.playPause')}</kbd> to hear it.
    </p>
  );
}

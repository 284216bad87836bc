import type { EdgeChangeset, NodeChangeset, ReactFlowInstance, ReactFlowStoreApi } from '@xyflow/react';
import { tabById } from '../../../compiler/edit/tabs.ts';
import { overlap, type Point, type Rectangle } from '../../../compiler/layout/geometry.ts';
import type { Tab } from '../../../compiler/patch/patch.ts';
import { select } from '../../document/selection.ts';
import { NO_SELECTION, openTabOf, useDocument } from '../../document/store.ts';
import { useProblems } from '../../problems/store.ts';
import { useCanvas } from '../state.ts';
import { hasCrowd, keptInPage } from './crowd.ts';
import { type BoxNode, rectangleOfNode, type WireEdge } from './elements.ts';
import { type Scene, sceneOf } from './scene.ts';

export interface Flow {
  instance: ReactFlowInstance<BoxNode, WireEdge>;
  stores: ReactFlowStoreApi<BoxNode, WireEdge>;
}

let flow: Flow | undefined;
let scene: Scene = { nodes: new Map(), edges: new Map() };

/** In a crowded view, the box or wire under the pointer. */
let pointedAt: string | undefined;
const sketchListeners = new Set<() => void>();

export function currentFlow(): Flow | undefined {
  return flow;
}

export function currentScene(): Scene {
  return scene;
}

export function boxesIn(area: Rectangle): BoxNode[] {
  return [...scene.nodes.values()].filter((node) => overlap(rectangleOfNode(node), area));
}

/**
 * Keeps React Flow showing the open tab, or the draft while a box is typed. Its stores are written directly,
 * not through props, so that no React component above a box renders when the box changes.
 */
export function stage(mounted: Flow): () => void {
  flow = mounted;
  redraw();
  const stops = [
    useDocument.subscribe((now, before) => {
      // A box that the keyboard goes to speaks before the one that the pointer rests on.
      if (now.selection !== before.selection && useCanvas.getState().hovered)
        useCanvas.setState({ hovered: undefined });
      const watched = ['patch', 'compilation', 'tab', 'selection'] as const;
      if (watched.some((field) => now[field] !== before[field])) redraw();
    }),
    mounted.stores.viewportStore.subscribe(() => {
      const { crowded, dragging } = useCanvas.getState();
      if (!dragging && crowded !== isCrowded(openTabOf(useDocument.getState()))) redraw();
    }),
    useProblems.subscribe(redraw),
    useCanvas.subscribe((now, before) => {
      if (now.draft !== before.draft) redraw();
    }),
  ];
  return () => {
    flow = undefined;
    for (const stop of stops) stop();
  };
}

export function redraw(): void {
  const document = useDocument.getState();
  const { draft } = useCanvas.getState();
  const { patch } = draft ?? document;
  const compilation = draft?.compilation ?? {
    ...document.compilation,
    diagnostics: [...useProblems.getState().problems],
  };
  const tab = tabById(patch, document.tab);
  const selection = draft ? { ...NO_SELECTION, boxes: new Set([draft.box]) } : document.selection;
  const crowded = isCrowded(tab);
  scene = sceneOf(tab, compilation, selection, scene, crowded ? keptInPage(tab, selection, pointedAt) : undefined);
  if (crowded !== useCanvas.getState().crowded) useCanvas.setState({ crowded });
  flow?.stores.optionsStore.getState().setNodes([...scene.nodes.values()]);
  flow?.stores.optionsStore.getState().setEdges([...scene.edges.values()]);
  sketchChanged();
}

function isCrowded(tab: Tab): boolean {
  return flow !== undefined && hasCrowd(tab, flow.stores.viewportStore.getState(), useCanvas.getState().crowded);
}

export function setPointedAt(id: string | undefined): void {
  if (id === pointedAt) return;
  pointedAt = id;
  redraw();
}

/** Calls the listener whenever a hidden box or wire may have changed. */
export function watchSketched(listener: () => void): () => void {
  sketchListeners.add(listener);
  return () => sketchListeners.delete(listener);
}

function sketchChanged(): void {
  for (const listener of sketchListeners) listener();
}

/** Shows boxes elsewhere during a drag. The document learns of it when they are dropped. */
function showAt(places: ReadonlyMap<string, Point>): void {
  for (const [id, position] of places) {
    const node = scene.nodes.get(id);
    if (node) scene.nodes.set(id, { ...node, position });
  }
  flow?.stores.optionsStore.getState().setNodes([...scene.nodes.values()]);
  if ([...places.keys()].some((id) => scene.nodes.get(id)?.hidden)) sketchChanged();
}

function withChanges(ids: ReadonlySet<string>, changes: readonly { id: string; selected: boolean }[]): Set<string> {
  const changed = new Set(ids);
  for (const { id, selected } of changes) {
    if (selected) changed.add(id);
    else changed.delete(id);
  }
  return changed;
}

export function onNodesChange(changes: NodeChangeset<BoxNode>): void {
  const { boxes, wires } = useDocument.getState().selection;
  const selections = changes.getByType('select');
  if (selections.length > 0) select(withChanges(boxes, selections), wires);
  const moves = changes
    .getByType('position')
    .flatMap(({ id, position }) => (position ? [[id, position] as const] : []));
  if (moves.length > 0) showAt(new Map(moves));
}

export function onEdgesChange(changes: EdgeChangeset<WireEdge>): void {
  const { boxes, wires } = useDocument.getState().selection;
  // A rubber band takes boxes only; the wires between them go wherever they go.
  const banding = flow?.stores.selectionStore.getState().userSelectionRect;
  select(
    boxes,
    withChanges(
      wires,
      changes.getByType('select').filter(({ selected }) => !(selected && banding)),
    ),
  );
}

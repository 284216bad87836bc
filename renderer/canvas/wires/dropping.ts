import { makeRoomFor } from '../../../compiler/edit/arrange.ts';
import { placeBoxes } from '../../../compiler/edit/boxes.ts';
import { insertOnWire } from '../../../compiler/edit/wires.ts';
import type { Rectangle } from '../../../compiler/layout/geometry.ts';
import { editTab } from '../open-tab.ts';
import { type BoxNode, rectangleOfNode, type WireEdge } from '../scene/elements.ts';
import { currentScene, redraw } from '../scene/stage.ts';
import { useCanvas } from '../state.ts';
import { crosses, type Route, routeBetween } from './route.ts';

type RoutedWire = Route & { id: string };

export function routeOf({ source, sourceHandle, target, targetHandle, data }: WireEdge): Route | undefined {
  const [from, to] = [source, target].map((id) => currentScene().nodes.get(id));
  return from && to && routeBetween(from, Number(sourceHandle), to, Number(targetHandle), data.swing);
}

export function routedWires(kind: 'process' | 'value'): RoutedWire[] {
  return [...currentScene().edges.values()].flatMap((edge) => {
    const routed = edge.data.kind === kind && routeOf(edge);
    return routed ? [{ id: edge.id, ...routed }] : [];
  });
}

/** Of the wires that pass through an area, the one that ends nearest to it. */
export function wireThrough(wires: readonly RoutedWire[], area: Rectangle): string | undefined {
  const distance = ({ points }: Route): number => {
    const end = points[points.length - 1];
    return Math.hypot(end.x - area.x, end.y - area.y);
  };
  return wires.filter((wire) => crosses(wire, area)).sort((first, second) => distance(first) - distance(second))[0]?.id;
}

/** The wires that the dragged box could go onto. */
let receivers: RoutedWire[] = [];

/** Only a box that is in no chain yet goes onto a wire, so that moving a wired box never changes the piece. */
export function startDragging(nodes: readonly BoxNode[]): void {
  const [{ id, data }] = nodes;
  const kind = data.facts.role === 'value' ? 'value' : 'process';
  const passes = [data.facts.inlets, data.facts.outlets].every((ports) => ports.some((port) => port.kind === kind));
  const wired = [...currentScene().edges.values()].some(
    ({ source, target, data: wire }) => source === id || (target === id && wire.kind === 'process'),
  );
  receivers = nodes.length === 1 && passes && !wired ? routedWires(kind) : [];
  useCanvas.setState({ dragging: true, hovered: undefined, refusal: undefined });
}

export function dragOver(node: BoxNode): void {
  const dropWire = wireThrough(receivers, rectangleOfNode(node));
  if (dropWire !== useCanvas.getState().dropWire) useCanvas.setState({ dropWire });
}

export function drop(nodes: readonly BoxNode[]): void {
  const { dropWire } = useCanvas.getState();
  useCanvas.setState({ dragging: false, dropWire: undefined });
  editTab(dropWire ? 'insert box' : 'move boxes', (patch, tab) => {
    const moved = placeBoxes(patch, tab, new Map(nodes.map(({ id, position }) => [id, position])));
    const inserted = dropWire && insertOnWire(moved, tab, dropWire, nodes[0].id).value;
    return inserted ? makeRoomFor(inserted, tab, nodes[0].id) : moved;
  });
  redraw();
}

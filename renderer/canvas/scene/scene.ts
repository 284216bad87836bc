import { type NodeHandle, Position } from '@xyflow/react';
import { shallow } from 'zustand/shallow';
import type { BoxFacts } from '../../../compiler/catalogue/entry.ts';
import type { PatchCompilation } from '../../../compiler/compilation.ts';
import type { Diagnostic } from '../../../compiler/diagnostics/diagnostic.ts';
import { addTo } from '../../../compiler/grouping.ts';
import { type BoxShape, boxShape } from '../../../compiler/layout/box-shape.ts';
import type { Box, Tab, Wire } from '../../../compiler/patch/patch.ts';
import type { Selection } from '../../document/store.ts';
import { type BoxData, type BoxNode, PORT_SIZE, type WireData, type WireEdge, worstOf } from './elements.ts';
import { shownTurns } from './turns.ts';
import { type Ways, waysOf } from './ways.ts';

/** A tab as React Flow draws it, by id. */
export interface Scene {
  nodes: Map<string, BoxNode>;
  edges: Map<string, WireEdge>;
  ways?: Ways;
}

const NO_MISTAKES: readonly Diagnostic[] = [];

/**
 * Whatever looks as it did in `last` stays the same object, so that React leaves it alone.
 * With `only`, the boxes and wires that it does not name are hidden.
 */
export function sceneOf(
  tab: Tab,
  compilation: PatchCompilation,
  selection: Selection,
  last: Scene,
  only?: ReadonlySet<string>,
): Scene {
  const own = compilation.diagnostics.filter(({ at }) => at.file === undefined);
  const boxMistakes = groupByEach(own, ({ at }) => (at.box === undefined ? [] : [at.box]));
  const wireMistakes = groupByEach(own, ({ wires = [] }) => wires);

  const nodes = new Map<string, BoxNode>();
  for (const box of tab.boxes) {
    const facts = compilation.boxes.get(box.id);
    const old = last.nodes.get(box.id);
    if (!facts) continue;
    const data = boxData(box, facts, boxMistakes.get(box.id) ?? NO_MISTAKES, old?.data);
    const selected = selection.boxes.has(box.id);
    const hidden = only?.has(box.id) === false;
    const same =
      old?.data === data &&
      old.hidden === hidden &&
      old.selected === selected &&
      old.position.x === box.x &&
      old.position.y === box.y;
    nodes.set(box.id, same ? old : { ...nodeOf(data, selected), hidden });
  }

  const turns = shownTurns(tab.wires, nodes, compilation, selection);
  const ways = waysOf(tab.wires, nodes, last.ways);
  const into = groupByEach(tab.wires, ({ to, inlet }) => [`${inlet} ${to}`]);
  const edges = new Map<string, WireEdge>();
  for (const wire of tab.wires) {
    const [from, to] = [nodes.get(wire.from)?.data, nodes.get(wire.to)?.data];
    if (!from || !to) continue;
    const data: WireData = {
      kind: compilation.wires.get(wire.id) ?? 'process',
      severity: worstOf(wireMistakes.get(wire.id) ?? NO_MISTAKES),
      turn: turns.get(wire.id),
      overhang: from.shape.width - (from.shape.outlets[wire.outlet] ?? 0),
      swing: ways.byWire.get(wire)?.swing ?? 'late',
      shared: into.get(`${wire.inlet} ${wire.to}`)?.length !== 1,
    };
    const old = last.edges.get(wire.id);
    const kept = old && shallow(old.data, data) ? old.data : data;
    const edge = {
      ...edgeOf(wire, kept, selection.wires.has(wire.id)),
      hidden: only?.has(wire.id) === false,
      ariaLabel: `${from.box.text} → ${to.box.text}`,
    };
    edges.set(wire.id, old && shallow(old, edge) ? old : edge);
  }
  return { nodes, edges, ways };
}

function groupByEach<Item>(items: readonly Item[], keysOf: (item: Item) => readonly string[]): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      addTo(groups, key, item);
    }
  }
  return groups;
}

function boxData(box: Box, facts: BoxFacts, mistakes: readonly Diagnostic[], old: BoxData | undefined): BoxData {
  const same = old?.box === box && sameValue(old.facts, facts) && sameValue(old.mistakes, mistakes);
  return same ? old : { box, facts, mistakes, shape: boxShape(box, facts) };
}

function sameValue(first: object, second: object): boolean {
  return first === second || JSON.stringify(first) === JSON.stringify(second);
}

function nodeOf(data: BoxData, selected: boolean): BoxNode {
  const { id, x, y, text } = data.box;
  const { width, height } = data.shape;
  const size = { width, height };
  return {
    id,
    type: 'box',
    position: { x, y },
    ...size,
    measured: size,
    handles: handlesOf(data.shape),
    data,
    selected,
    ariaLabel: text,
  };
}

/** With these given, React Flow can place a wire before, or without, drawing its boxes. */
function handlesOf({ inlets, outlets, height }: BoxShape): NodeHandle[] {
  const square = (port: number, x: number, y: number): Omit<NodeHandle, 'type' | 'position'> => ({
    id: String(port),
    x: x - PORT_SIZE / 2,
    y: y - PORT_SIZE / 2,
    width: PORT_SIZE,
    height: PORT_SIZE,
  });
  return [
    ...inlets.map((x, inlet): NodeHandle => ({ ...square(inlet, x, 0), type: 'target', position: Position.Top })),
    ...outlets.map(
      (x, outlet): NodeHandle => ({ ...square(outlet, x, height), type: 'source', position: Position.Bottom }),
    ),
  ];
}

function edgeOf({ id, from, outlet, to, inlet }: Wire, data: WireData, selected: boolean): WireEdge {
  const ends = { source: from, sourceHandle: String(outlet), target: to, targetHandle: String(inlet) };
  return { id, type: 'wire', ...ends, data, selected, reconnectable: selected, zIndex: selected ? 1 : 0 };
}

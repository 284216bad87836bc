import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { changeBox, moveBoxes } from '../../../compiler/edit/boxes.ts';
import { layOut } from '../../../compiler/layout/lay-out.ts';
import { readPatch } from '../../../compiler/patch/file.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { type Scene, sceneOf } from '../../../renderer/canvas/scene/scene.ts';
import { routeBetween } from '../../../renderer/canvas/wires/route.ts';
import { patchOf } from '../../compiler/models.ts';

const FAN = layOut(patchOf({ main: 'main', a: 'play(C4)', b: 'play(E4)' }, 'main>a main>b'));

function draw(patch: Patch, last: Scene = { nodes: new Map(), edges: new Map() }, tab = patch.tabs[0]): Scene {
  return sceneOf(tab, compilePatch(patch), { boxes: new Set(), wires: new Set() }, last);
}

/** Walks along each wire, a few pixels at a time. */
function wiresBehindBoxes({ nodes, edges }: Scene): string[] {
  const isInBox = (x: number, y: number) =>
    [...nodes.values()].some(
      ({ position: at, width, height }) => x > at.x && x < at.x + width && y > at.y + 1 && y < at.y + height - 1,
    );
  return [...edges.values()].flatMap(({ id, source, sourceHandle, target, targetHandle, data }) => {
    const { points } = routeBetween(nodes.get(source), +sourceHandle, nodes.get(target), +targetHandle, data.swing);
    const hidden = points.slice(1).some((end, index) => {
      const { x, y } = points[index];
      const steps = Math.ceil(Math.hypot(end.x - x, end.y - y) / 4);
      return Array.from({ length: steps }, (_, step) => step / steps).some((part) =>
        isInBox(x + part * (end.x - x), y + part * (end.y - y)),
      );
    });
    return hidden ? [id] : [];
  });
}

const withSecondMoved = (x: number, y: number) => [
  ...draw(moveBoxes(FAN, 't1', new Set(['b']), { x, y })).edges.values(),
];

describe('the scene', () => {
  it('keeps every element that an edit did not touch', () => {
    const before = draw(FAN);
    const after = draw(changeBox(FAN, 'a', { text: 'play(D4)' }), before);
    expect([...after.nodes].filter(([id, node]) => node !== before.nodes.get(id)).map(([id]) => id)).toEqual(['a']);
    expect(after.edges.get('main>b')).toBe(before.edges.get('main>b'));
  });

  it('numbers wires only when their boxes stand in another order', () => {
    expect(withSecondMoved(0, 0).map(({ data }) => data.turn)).toEqual([undefined, undefined]);
    expect(withSecondMoved(-300, 0).map(({ data }) => data.turn)).toEqual([1, 2]);
  });

  it('leads a wire round a sibling that lies in its way', () => {
    expect(withSecondMoved(0, 0).map(({ data }) => data.swing)).toEqual(['late', 'late']);
    expect(withSecondMoved(0, 80).map(({ data }) => data.swing)).toEqual(['late', 'early']);
  });

  it('leads a wire round a box that stands between its ends, for as long as it does', () => {
    const patch = patchOf({ main: 'main', a: 'play(C4)', v: 'var pitch: 0..127' }, 'main>a');
    for (const [box, y] of [0, 200, 100].entries()) Object.assign(patch.tabs[0].boxes[box], { x: 0, y });
    const round = draw(patch);
    expect(wiresBehindBoxes(round)).toEqual([]);
    const cleared = draw(moveBoxes(patch, 't1', new Set(['v']), { x: 2000, y: 0 }), round);
    expect(cleared.edges.get('main>a').data.swing).toBe('late');
    expect(wiresBehindBoxes(draw(patch, cleared))).toEqual([]);
  });

  it('draws no wire behind a box in the shipped patches', () => {
    const files = readdirSync('patches', { recursive: true }).filter((name) => name.endsWith('.talea'));
    const hidden = files.flatMap((name) => {
      const patch = readPatch(readFileSync(`patches/${name}`, 'utf8')).value;
      return patch.tabs.flatMap((tab) =>
        wiresBehindBoxes(draw(patch, undefined, tab)).map((wire) => `${name} ${wire}`),
      );
    });
    expect(hidden).toEqual([]);
  });
});

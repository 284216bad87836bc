import { describe, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { changeBox, moveBoxes } from '../../../compiler/edit/boxes.ts';
import { layOut } from '../../../compiler/layout/lay-out.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { type Scene, sceneOf } from '../../../renderer/canvas/scene/scene.ts';
import { patchOf } from '../../compiler/models.ts';

const FAN = layOut(patchOf({ main: 'main', a: 'play(C4)', b: 'play(E4)' }, 'main>a main>b'));

function draw(patch: Patch, last: Scene = { nodes: new Map(), edges: new Map() }): Scene {
  return sceneOf(patch.tabs[0], compilePatch(patch), { boxes: new Set(), wires: new Set() }, last);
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
});

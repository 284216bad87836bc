import { describe, expect, it } from 'vitest';
import { deleteItems } from '../../../compiler/edit/boxes.ts';
import { bridgeOver, connect, insertOnWire, reorderWire } from '../../../compiler/edit/wires.ts';
import type { Patch } from '../../../compiler/patch/patch.ts';
import { patchOf } from '../models.ts';
import { textsOf, wiresOf } from './reading.ts';

const FAN = patchOf({ main: 'main', a: 'play(1)', b: 'play(2)', c: 'play(3)', next: 'next' }, 'main>a main>b main>c');

describe('connect', () => {
  const patch = patchOf({ sum: 'sum', a: 'play(1)', note: 'play(?, velocity: ?)', x: '60', y: '90' }, 'sum>a x>note.1');
  const wired = (from: string, to: string) =>
    wiresOf(connect(patch, 't1', { box: from }, { box: to }).value as Patch).at(-1);

  it('takes the first free port of the right kind', () => {
    expect(wired('sum', 'note')).toBe('sum.1>play(?, velocity: ?)');
    expect(wired('y', 'note')).toBe('90>play(?, velocity: ?).2');
  });

  it.each([
    [{ box: 'y' }, { box: 'a' }, 'a value cannot start a process'],
    [{ box: 'y' }, { box: 'note', port: 1 }, 'already has a value'],
    [{ box: 'a' }, { box: 'note' }, 'starts nothing'],
    [{ box: 'sum', port: 0 }, { box: 'a' }, 'already wired'],
  ])('refuses %j to %j with the reason', (from, to, reason) => {
    const { value, diagnostics } = connect(patch, 't1', from, to);
    expect([value, diagnostics[0].message]).toEqual([undefined, expect.stringContaining(reason)]);
  });
});

describe('the order of wires', () => {
  it('changes one turn at a time, and not past either end', () => {
    expect(wiresOf(reorderWire(FAN, 't1', 'main>c', -1))).toEqual(['main>play(1)', 'main>play(3)', 'main>play(2)']);
    expect(reorderWire(FAN, 't1', 'main>a', -1)).toBe(FAN);
    expect(reorderWire(FAN, 't1', 'main>c', 1)).toBe(FAN);
  });

  it('holds when a box goes onto a wire and is taken out again', () => {
    const inserted = insertOnWire(FAN, 't1', 'main>b', 'next').value as Patch;
    expect(wiresOf(inserted)).toEqual(['main>play(1)', 'main>next', 'main>play(3)', 'next>play(2)']);
    expect(wiresOf(bridgeOver(inserted, 't1', 'next'))).toEqual(wiresOf(FAN));
  });

  it('refuses to put a box that starts nothing on a wire', () => {
    const patch = patchOf({ main: 'main', a: 'play(1)', b: 'play(2)' }, 'main>a');
    expect(insertOnWire(patch, 't1', 'main>a', 'b').diagnostics[0].message).toContain('starts nothing');
  });
});

describe('deleteItems', () => {
  it('takes a box’s wires with it, frees its comment, and spares the head', () => {
    const patch = patchOf({ main: 'main', a: 'play(1)', b: 'play(2)', note: '// low' }, 'main>a main>b');
    patch.tabs[0].boxes[3].about = 'a';
    const left = deleteItems(patch, 't1', new Set(['main', 'a']));
    expect([textsOf(left), wiresOf(left)]).toEqual([['main', 'play(2)', '// low'], ['main>play(2)']]);
    expect(left.tabs[0].boxes[2]).not.toHaveProperty('about');
    expect(deleteItems(patch, 't1', new Set(['main']))).toBe(patch);
  });
});

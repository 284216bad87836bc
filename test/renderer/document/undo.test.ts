import fc from 'fast-check';
import { freeze } from 'immer';
import { beforeEach, expect, it } from 'vitest';
import { compilePatch } from '../../../compiler/compile.ts';
import { applyText } from '../../../compiler/convert/apply-text.ts';
import { patchToText } from '../../../compiler/convert/patch-to-text.ts';
import { textToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { align, tidy } from '../../../compiler/edit/arrange.ts';
import { deleteItems, moveBoxes } from '../../../compiler/edit/boxes.ts';
import { copyBoxes, duplicate, paste } from '../../../compiler/edit/clipboard.ts';
import { encapsulate } from '../../../compiler/edit/encapsulate.ts';
import { createBox, retypeBox } from '../../../compiler/edit/typed-box.ts';
import { connect } from '../../../compiler/edit/wires.ts';
import { writePatch } from '../../../compiler/patch/file.ts';
import { applyEdit, editDraft, endGesture, redo, undo } from '../../../renderer/document/edits.ts';
import { endVisit, openDocument, visitDocument } from '../../../renderer/document/opening.ts';
import { packSteps, unpackSteps } from '../../../renderer/document/packed-steps.ts';
import { openTab, select } from '../../../renderer/document/selection.ts';
import { emptyContents, isUnsaved, openTabOf, useDocument } from '../../../renderer/document/store.ts';

const START = freeze(
  textToPatch(`
    var pitch: 0..127
    def Echo(p) = next play(p)
    main = !(sum { tell pitch = 60, tell pitch = 64 } || when pitch > 60 do Echo(pitch))`).value,
  true,
);
const TEXTS = ['next', 'play(?)', '+ 12', 'var note: 0..127', 'prob 1, 2', 'def Bass', '// why', 'when when ('];

const state = useDocument.getState;
const pick = (items, n) => items[n % items.length];
const open = () => openDocument({ ...emptyContents(), patch: START });
const edit = (change) => applyEdit('edit', (patch) => freeze(change(patch) ?? patch, true));

/** Each is given the open tab, two of its boxes, and a number. */
const EDITS = {
  add: (tab, one, _, n) =>
    edit(
      (patch) =>
        createBox(patch, tab, { text: pick(TEXTS, n), at: one, attachment: { kind: 'box', box: one.id } }).patch,
    ),
  retype: (_, one, __, n) => edit((patch) => retypeBox(patch, one, pick(TEXTS, n), state().compilation.names)),
  wire: (tab, one, other) => edit((patch) => connect(patch, tab, { box: one.id }, { box: other.id }).value),
  delete: (tab, one) => edit((patch) => deleteItems(patch, tab, new Set([one.id]))),
  duplicate: (tab, one, other) => edit((patch) => duplicate(patch, tab, new Set([one.id, other.id])).patch),
  paste: (tab, one, other) =>
    edit((patch) => paste(patch, tab, copyBoxes(patch, tab, new Set([one.id])), other).value?.patch),
  encapsulate: (tab, one, _, n) => edit((patch) => encapsulate(patch, tab, new Set([one.id]), `Part${n}`).value?.patch),
  align: (tab, one, other) => edit((patch) => align(patch, tab, new Set([one.id, other.id]), 'left')),
  tidy: (tab) => edit((patch) => tidy(patch, tab)),
  text: (_, __, ___, n) => edit((patch) => applyText(patch, `${patchToText(patch).text}\nconst k${n} = 1`).value),
  tempo: (_, __, ___, n) => editDraft('tempo', (patch) => Object.assign(patch, { tempo: 60 + n })),
  drag: (tab, one, _, n) => {
    for (let frame = 0; frame <= n % 4; frame++) {
      applyEdit('move', (patch) => moveBoxes(patch, tab, new Set([one.id]), { x: 8, y: 0 }), { gesture: 'drag' });
    }
    endGesture();
  },
  select: (_, one, other) => select([one.id, other.id]),
  turn: (_, __, ___, n) => openTab(pick(state().patch.tabs, n).id),
  reload: () => useDocument.setState(unpackSteps(packSteps(state(), Infinity))),
  visit: () => {
    visitDocument(emptyContents());
    editDraft('tempo', (patch) => Object.assign(patch, { tempo: 1 }));
    endVisit();
  },
};

function expectConsistent() {
  const { patch, compilation, selection, tab } = state();
  expect(compilation).toEqual(compilePatch(patch));
  expect(patch.tabs.map(({ id }) => id)).toContain(tab);
  expect([...selection.boxes].filter((id) => !compilation.boxes.has(id))).toEqual([]);
}

beforeEach(open);

it('undoes any sequence of edits to the start, a gesture at a time, and redoes it', () => {
  const step = fc.tuple(fc.constantFrom(...Object.keys(EDITS), 'undo', 'redo'), fc.nat(50), fc.nat(50), fc.nat(50));
  const property = fc.property(fc.array(step, { minLength: 5, maxLength: 25 }), (steps) => {
    open();
    // What each step of undo must give back, kept as saved text.
    const versions = [writePatch(START)];
    let at = 0;
    for (const [name, first, second, number] of steps) {
      const before = state().patch;
      const { id, boxes } = openTabOf(state());
      if (name === 'undo' || name === 'redo') {
        ({ undo, redo })[name]();
        at = Math.max(0, Math.min(versions.length - 1, at + (name === 'undo' ? -1 : 1)));
      } else if (boxes.length > 0) {
        EDITS[name](id, pick(boxes, first), pick(boxes, second), number);
        if (state().patch !== before && name !== 'reload') versions.splice(++at, Infinity, writePatch(state().patch));
      }
      expect(writePatch(state().patch)).toBe(versions[at]);
      expectConsistent();
    }
    while (at > 0) {
      undo();
      expect(writePatch(state().patch)).toBe(versions[--at]);
      expectConsistent();
    }
    expect(isUnsaved(state())).toBe(false);
    for (const version of versions.slice(1)) {
      redo();
      expect(writePatch(state().patch)).toBe(version);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 40 });
});

it('does not compile again when boxes only move', () => {
  const { compilation, tab } = state();
  edit((patch) => moveBoxes(patch, tab, new Set(compilation.boxes.keys()), { x: 8, y: 8 }));
  expect(state().patch).not.toBe(START);
  expect(state().compilation).toBe(compilation);
  undo();
  expect(state().compilation).toBe(compilation);
});

it('keeps the newest steps for a reload when there is no room for all', () => {
  for (let tempo = 60; tempo < 160; tempo++) editDraft('tempo', (patch) => Object.assign(patch, { tempo }));
  const text = packSteps(state(), 5000);
  const tempos = unpackSteps(text).past.map(({ patch }) => patch.tempo);
  expect(text.length).toBeLessThan(5500);
  expect(tempos.slice(-3)).toEqual([156, 157, 158]);
});

import { modelToPatch } from '../../../compiler/convert/text-to-patch.ts';
import { layOut } from '../../../compiler/layout/lay-out.ts';
import { freshIds } from '../../../compiler/patch/create.ts';
import type { Box, Patch } from '../../../compiler/patch/patch.ts';
import type { Built } from '../../../host/protocol/score.ts';
import type { Model } from '../../../runtime/tree/model.ts';
import { runAction } from '../../actions/registry.ts';
import { ask } from '../../app/dialogs.tsx';
import { applyEdit, endGesture } from '../../document/edits.ts';
import { useDocument } from '../../document/store.ts';
import { useAntescofo } from './state.ts';

const PROPERTY = /^\s*property\s+([\p{L}\d_]+)/u;

/** What a build leaves on the canvas: the properties to check, and what the performer plays with. */
const KEPT = /^\s*(property\s|keyboard\s*$|input\s+score_)/;

function boxesOf(patch: Patch): Box[] {
  return patch.tabs.flatMap(({ boxes }) => boxes);
}

function redraw(patch: Patch, model: Model): Patch {
  const [tab] = modelToPatch(model).tabs;
  const ids = freshIds({ tabs: [tab] });
  const kept = boxesOf(patch)
    .filter(({ text }) => KEPT.test(text) && !model.properties.some(({ name }) => name === PROPERTY.exec(text)?.[1]))
    .map(({ text }) => ({ id: ids.box(), text, x: 0, y: 0 }));
  const drawn = { ...patch, tabs: [{ ...tab, boxes: [...tab.boxes, ...kept] }] };
  return kept.length > 0 ? layOut(drawn) : drawn;
}

/** The patch's tabs as the builder last left them. */
let drawnTabs: Patch['tabs'] | undefined;

/** Asks before a build takes the place of the composer's own boxes. */
export async function mayReplace(): Promise<boolean> {
  const { patch } = useDocument.getState();
  if (patch.tabs === drawnTabs || boxesOf(patch).every(({ text }) => text.trim() === 'main' || KEPT.test(text)))
    return true;
  const answer = await ask({
    title: 'Build in place of this patch?',
    detail: 'Its properties stay, and its other boxes are replaced. Undo brings them back.',
    answers: [{ value: 'replace', label: 'Replace the boxes', look: 'primary' }],
  });
  return answer === 'replace';
}

export function showModel(model: Model, complete: boolean): void {
  applyEdit('build from /ntcc messages', (patch) => redraw(patch, model), { gesture: 'ntcc', tab: 't1', select: {} });
  drawnTabs = useDocument.getState().patch.tabs;
  requestAnimationFrame(() => runAction('canvas.fit'));
  if (!complete) return;
  endGesture();
  if (useDocument.getState().compilation.model?.properties.length) void runAction('check.run');
}

export function showBuilt(built: Built): void {
  const before = useAntescofo.getState().built;
  const grown = JSON.stringify(built.model) !== JSON.stringify(before?.model);
  useAntescofo.setState({ built });
  if (built.model && (grown || built.complete !== before?.complete)) showModel(built.model, built.complete);
}

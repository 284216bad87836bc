import { ChartGantt } from 'lucide-react';
import { duplicate, EMPTY_SCORE, gather, removeAll } from '../../compiler/score/edits.ts';
import type { Score } from '../../compiler/score/score.ts';
import type { Action } from '../actions/registry.ts';
import { applyEdit } from '../document/edits.ts';
import { openView } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { propose, shift } from './editing.ts';
import { currentScore, scoreOf } from './open-score.ts';
import { SCORE_VIEW, selectInScore, type Tool, useTimeline, zoomBy } from './state.ts';

function isOpen(): boolean {
  const { view, patch } = useDocument.getState();
  return view === SCORE_VIEW && scoreOf(patch).problem === undefined;
}

function selectedObjects(): string[] {
  const { selected } = useTimeline.getState();
  return currentScore().objects.flatMap(({ id }) => (selected.has(id) ? [id] : []));
}

function hasObjects(): boolean {
  return isOpen() && selectedObjects().length > 0;
}

function onTimeline(id: string, title: string, keys: string[], run: () => unknown, enabled = isOpen): Action {
  return { id: `score.${id}`, title, menu: 'Patch', paletteOnly: true, keys, enabled, run };
}

function toolAction(tool: Tool, title: string, key: string): Action {
  return onTimeline(tool, title, [key], () => useTimeline.setState({ tool }));
}

function nudge(key: string, title: string, handle: 'whole' | 'end', by: number, lanes = 0): Action {
  const run = (): unknown => shift(selectedObjects().slice(0, handle === 'end' ? 1 : undefined), handle, by, lanes);
  return { ...onTimeline(`nudge.${key}`, title, [key], run, hasObjects), repeats: true };
}

/** For edits that add objects at the end, which are then selected. */
function grow(label: string, edit: (score: Score, ids: ReadonlySet<string>) => Score): Promise<unknown> {
  return propose(label, (before) => {
    const score = edit(before, useTimeline.getState().selected);
    const added = score.objects.slice(before.objects.length).map(({ id }) => id);
    return { score, keep: added.slice(0, 1), select: added };
  });
}

function showScore(): void {
  applyEdit('add a score', (patch) => (patch.score === undefined ? { ...patch, score: EMPTY_SCORE } : patch));
  openView(SCORE_VIEW);
}

function removeScore(): void {
  useDocument.setState({ view: undefined });
  applyEdit('remove the score', ({ score: _, ...patch }) => patch);
}

function removeSelected(): Promise<unknown> {
  return propose('delete from the score', (score) => ({
    score: removeAll(score, useTimeline.getState().selected),
    select: [],
  }));
}

function letGo(): void {
  useTimeline.setState({ tool: 'select', refusal: undefined, selected: new Set() });
}

export const SCORE_ACTIONS: Action[] = [
  { id: 'score.show', title: 'Interactive score', menu: 'Patch', icon: ChartGantt, run: showScore },
  {
    id: 'score.remove',
    title: 'Remove the score',
    menu: 'Patch',
    enabled: () => useDocument.getState().patch.score !== undefined,
    run: removeScore,
  },
  toolAction('select', 'Select and move', 'V'),
  toolAction('texture', 'Draw a texture', 'T'),
  toolAction('interval', 'Draw an interval', 'I'),
  toolAction('event', 'Place an event', 'E'),
  toolAction('point', 'Place a control point', 'P'),
  onTimeline('letGo', 'Select nothing in the score', ['Escape'], letGo),
  onTimeline('selectAll', 'Select the whole score', ['Mod+A'], () =>
    selectInScore(currentScore().objects.map(({ id }) => id)),
  ),
  onTimeline(
    'delete',
    'Delete from the score',
    ['Delete', 'Backspace'],
    removeSelected,
    () => isOpen() && useTimeline.getState().selected.size > 0,
  ),
  onTimeline('gather', 'Put inside a new texture', ['Mod+G'], () => grow('put inside a texture', gather), hasObjects),
  onTimeline(
    'duplicate',
    'Duplicate in the score',
    ['Mod+D'],
    () => grow('duplicate in the score', duplicate),
    hasObjects,
  ),
  nudge('ArrowLeft', 'Move a unit earlier', 'whole', -1),
  nudge('ArrowRight', 'Move a unit later', 'whole', 1),
  nudge('ArrowUp', 'Move up a lane', 'whole', 0, -1),
  nudge('ArrowDown', 'Move down a lane', 'whole', 0, 1),
  nudge('Shift+ArrowLeft', 'Shorten by a unit', 'end', -1),
  nudge('Shift+ArrowRight', 'Lengthen by a unit', 'end', 1),
  onTimeline('zoomIn', 'Zoom in on the score', ['+', '='], () => zoomBy(1.4)),
  onTimeline('zoomOut', 'Zoom out of the score', ['-'], () => zoomBy(1 / 1.4)),
  onTimeline('fit', 'Fit the score to the window', ['F', '0'], () => useTimeline.setState({ zoom: undefined })),
];

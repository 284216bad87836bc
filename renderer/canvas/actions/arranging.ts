import {
  AlignEndHorizontal,
  AlignEndVertical,
  AlignStartHorizontal,
  AlignStartVertical,
  WandSparkles,
} from 'lucide-react';
import { align, spaceEvenly, tidy } from '../../../compiler/edit/arrange.ts';
import { moveBoxes } from '../../../compiler/edit/boxes.ts';
import { GRID, type Point } from '../../../compiler/layout/geometry.ts';
import { endGesture } from '../../document/edits.ts';
import { editTab } from '../open-tab.ts';
import { boundsOfBoxes, bringIntoSight, zoomToFit } from '../view/viewport.ts';
import { boxesSelected, canvasActions, DIRECTIONS, selectedIds } from './canvas-action.ts';

const EDGES = [
  { edge: 'left', icon: AlignStartVertical, keys: ['L'] },
  { edge: 'right', icon: AlignEndVertical },
  { edge: 'top', icon: AlignStartHorizontal, keys: ['H'] },
  { edge: 'bottom', icon: AlignEndHorizontal },
] as const;

/** One press of a key is one step to undo, however long it is held. */
function nudge({ x, y }: Point, pixels: number): void {
  const by = { x: x * pixels, y: y * pixels };
  editTab('move boxes', (patch, tab) => moveBoxes(patch, tab, selectedIds(), by), { gesture: 'canvas.nudge' });
  window.addEventListener('keyup', endGesture, { once: true });
  bringIntoSight(boundsOfBoxes(selectedIds()));
}

function tidyUp(): void {
  const some = selectedIds().size > 1 ? selectedIds() : undefined;
  editTab('tidy', (patch, tab) => tidy(patch, tab, some));
  if (!some) zoomToFit();
}

export const ARRANGING_ACTIONS = canvasActions('Patch', 'arrange', [
  { id: 'canvas.tidy', title: 'Tidy', icon: WandSparkles, keys: ['T'], run: tidyUp },
  ...EDGES.map(({ edge, ...look }) => ({
    id: `canvas.align.${edge}`,
    title: `Align ${edge} edges`,
    ...look,
    enabled: boxesSelected(2),
    run: () => editTab('align', (patch, tab) => align(patch, tab, selectedIds(), edge)),
  })),
  ...(['x', 'y'] as const).map((axis) => ({
    id: `canvas.space.${axis}`,
    title: `Space evenly ${axis === 'x' ? 'across' : 'down'}`,
    enabled: boxesSelected(3),
    run: () => editTab('space evenly', (patch, tab) => spaceEvenly(patch, tab, selectedIds(), axis)),
  })),
  ...DIRECTIONS.flatMap(({ name, key, step }) =>
    [false, true].map((far) => ({
      id: `canvas.nudge.${name}${far ? '.far' : ''}`,
      title: `Nudge ${far ? 'far ' : ''}${name}`,
      paletteOnly: true,
      repeats: true,
      keys: [far ? `Shift+${key}` : key],
      enabled: boxesSelected(1),
      run: () => nudge(step, far ? 5 * GRID : GRID),
    })),
  ),
]);

import { withDependants } from '../../../compiler/edit/tabs.ts';
import type { Point } from '../../../compiler/layout/geometry.ts';
import { select } from '../../document/selection.ts';
import { openTabOf, useDocument } from '../../document/store.ts';
import { selectedBoxes } from '../open-tab.ts';
import { boundsOfBoxes, bringIntoSight } from '../view/viewport.ts';
import { anythingSelected, boxesSelected, canvasActions, DIRECTIONS, selectedIds } from './canvas-action.ts';

/** A step sideways counts this many times a step in the direction asked for. */
const SIDEWAYS_COST = 2.5;

/** Up and down follow a wire where there is one. With nothing selected, the tab's head is. */
function selectTowards({ x, y }: Point): void {
  const document = useDocument.getState();
  const { boxes, wires } = openTabOf(document);
  const [from] = selectedBoxes();
  const wired = new Set(
    wires.flatMap((wire) => (wire.from === from?.id ? [wire.to] : wire.to === from?.id ? [wire.from] : [])),
  );
  const ahead = boxes.filter((box) => from && (box.x - from.x) * x + (box.y - from.y) * y > 0);
  const along = ahead.filter(({ id }) => y !== 0 && wired.has(id));
  const distance = (box: Point): number =>
    Math.abs(box.x - from.x) * (x ? 1 : SIDEWAYS_COST) + Math.abs(box.y - from.y) * (y ? 1 : 2 * SIDEWAYS_COST);
  const next = from
    ? (along.length > 0 ? along : ahead).sort((first, second) => distance(first) - distance(second))[0]
    : (boxes.find(({ id }) => document.compilation.boxes.get(id)?.role === 'head') ?? boxes[0]);
  if (!next) return;
  select([next.id]);
  bringIntoSight(boundsOfBoxes([next.id]));
}

function selectAllBelow(): void {
  const document = useDocument.getState();
  select(withDependants(selectedIds(), openTabOf(document).wires, document.compilation.boxes));
}

export const SELECTING_ACTIONS = canvasActions('Edit', 'select', [
  {
    id: 'canvas.selectAll',
    title: 'Select all',
    keys: ['Mod+A'],
    run: () => select(openTabOf(useDocument.getState()).boxes.map(({ id }) => id)),
  },
  {
    id: 'canvas.selectBelow',
    title: 'Select all that this starts',
    keys: ['B'],
    enabled: boxesSelected(1),
    run: selectAllBelow,
  },
  {
    id: 'canvas.selectNone',
    title: 'Select nothing',
    paletteOnly: true,
    keys: ['Escape'],
    enabled: anythingSelected,
    run: () => select(),
  },
  ...DIRECTIONS.map(({ name, key, step }) => ({
    id: `canvas.select.${name}`,
    title: `Select the next box ${name === 'left' || name === 'right' ? `to the ${name}` : name}`,
    paletteOnly: true,
    repeats: true,
    keys: [`Alt+${key}`],
    run: () => selectTowards(step),
  })),
]);

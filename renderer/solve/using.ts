import { layOut } from '../../compiler/layout/lay-out.ts';
import { freshIds } from '../../compiler/patch/create.ts';
import type { Solution } from '../../host/protocol/solve.ts';
import { notify } from '../app/notices.ts';
import { freeName } from '../check/add-property.ts';
import { request } from '../connection/connection.ts';
import { applyEdit } from '../document/edits.ts';
import { revealBoxes } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { chooseFile } from '../files/choose-file.tsx';
import { suggestName } from '../files/save.ts';
import { startAudition } from '../run/audition.ts';
import { soundsOfRun } from '../run/sounds.ts';
import { selectedSolution, useSolving } from './store.ts';
import { listText } from './wording.ts';

export function hearSolution(): void {
  const { rendition, puzzle } = useSolving.getState();
  if (!rendition || !puzzle) return;
  const silence = startAudition(
    () => soundsOfRun(rendition.units, puzzle.model),
    () => useSolving.setState({ silence: undefined }),
  );
  useSolving.setState({ silence });
}

export async function saveSolution(): Promise<void> {
  const state = useSolving.getState();
  const solution = selectedSolution(state)?.values;
  if (!solution || !state.puzzle) return;
  const suggestedName = suggestName(`-${state.selected + 1}.mid`);
  const target = await chooseFile({ purpose: 'save', endings: ['.mid'], title: 'Save the solution', suggestedName });
  if (!target) return;
  await request('solve/saveMidi', { ...state.puzzle, solution, target: target.path });
  notify(`Saved “${target.name}”.`, { tone: 'good' });
}

export function dropSolution(solution: Solution): void {
  const { patch } = useDocument.getState();
  const box = { id: freshIds(patch).box(), text: `const ${freeName('solution')} = ${listText(solution)}`, x: 0, y: 0 };
  const [main, ...others] = patch.tabs;
  const fixed = new Set(patch.tabs.flatMap(({ boxes }) => boxes.map(({ id }) => id)));
  const tabs = [{ ...main, boxes: [...main.boxes, box] }, ...others];
  applyEdit('add a solution', () => layOut({ ...patch, tabs }, { fixed }));
  revealBoxes([box.id]);
}

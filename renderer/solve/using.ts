import type { Solution } from '../../host/protocol/solve.ts';
import { notify } from '../app/notices.ts';
import { request } from '../connection/connection.ts';
import { addDeclaration, freeName } from '../document/declaring.ts';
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
  addDeclaration('add a solution', `const ${freeName('solution')} = ${listText(solution)}`);
}

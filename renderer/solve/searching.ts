import type { Puzzle, SearchProgress, SearchWish } from '../../host/protocol/solve.ts';
import { RequestFailure, request } from '../connection/connection.ts';
import { useDocument } from '../document/store.ts';
import { boxOf, useClashMarks } from '../run/activity.ts';
import { useRun } from '../run/store.ts';
import { NO_ANSWERS, selectedSolution, useSolving } from './store.ts';

export function isCurrent(puzzle: Puzzle | undefined): boolean {
  const sameInputs = JSON.stringify(puzzle?.inputs) === JSON.stringify(useRun.getState().held);
  return sameInputs && puzzle?.model === useDocument.getState().compilation.model;
}

function noteFailure(error: unknown): void {
  if (!(error instanceof RequestFailure)) throw error;
  if (error.kind !== 'cancelled') useSolving.setState({ problem: error.message });
}

/** Searches on the host, in place of any search that is running. With `goOn`, it adds to the solutions so far. */
export async function search(aim: SearchWish['aim'], goOn = false): Promise<void> {
  const { model } = useDocument.getState().compilation;
  if (!model) return;
  const before = useSolving.getState();
  before.cancel?.();
  const kept = goOn && isCurrent(before.puzzle) ? before.solutions : [];
  const puzzle = { model, inputs: useRun.getState().held };
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const fresh = kept.length > 0 ? { outcome: undefined, problem: undefined } : NO_ANSWERS;
  useSolving.setState({ ...fresh, puzzle, aim, cancel });

  const onProgress = ({ found, count, failures }: SearchProgress): void =>
    useSolving.setState((state) => {
      const solutions = found.length > 0 ? [...state.solutions, ...found] : state.solutions;
      const followsNewest = found.length > 0 && (aim === 'next' || found[0].objective !== undefined);
      const selected = followsNewest ? solutions.length - 1 : state.selected;
      return { solutions, selected, failures, count: Math.max(count, solutions.length) };
    });
  try {
    const wish = { aim, had: kept.length, seconds: before.seconds };
    const outcome = await request('solve/search', { ...puzzle, ...wish }, { signal: controller.signal, onProgress });
    useSolving.setState({ outcome });
  } catch (error) {
    noteFailure(error);
  } finally {
    if (useSolving.getState().cancel === cancel) useSolving.setState({ cancel: undefined });
  }
}

export function forgetSolutions(): void {
  const { cancel, silence } = useSolving.getState();
  cancel?.();
  silence?.();
  useSolving.setState(NO_ANSWERS);
}

let rendering = false;

/** One request at a time, however fast the selection moves. */
export async function renderSelected(): Promise<void> {
  const state = useSolving.getState();
  const { puzzle, rendition, problem } = state;
  const solution = selectedSolution(state)?.values;
  if (rendering || problem || !puzzle || !solution || solution === rendition?.of) return;
  const isWanted = (): boolean => useSolving.getState().solutions.some(({ values }) => values === solution);
  rendering = true;
  try {
    const rendered = await request('solve/render', { ...puzzle, solution });
    if (isWanted()) useSolving.setState({ rendition: { ...rendered, of: solution } });
  } catch (error) {
    if (isWanted()) noteFailure(error);
  } finally {
    rendering = false;
  }
  await renderSelected();
}

/** Marks the clashing rules on the canvas for as long as the patch stays as it was. */
export function markClash(): void {
  const { outcome, puzzle } = useSolving.getState();
  const boxes = outcome?.clash && isCurrent(puzzle) ? outcome.clash.tells.flatMap((at) => boxOf(at) ?? []) : [];
  if (String(boxes) !== String(useClashMarks.getState().boxes)) useClashMarks.setState({ boxes });
}

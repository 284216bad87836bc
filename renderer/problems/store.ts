import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.ts';
import { useDocument } from '../document/store.ts';
import { useRun } from '../run/store.ts';
import { RunWarnings } from './run-warnings.ts';

/** The compiler's findings, and the faults that the run has met since the last edit. Errors come first. */
export const useProblems = create<{ problems: readonly Diagnostic[] }>(() => ({ problems: [] }));

const warnings = new RunWarnings();
/** The box that stopped the run. */
let stop: Diagnostic[] = [];

function gather(): void {
  const problems = [...useDocument.getState().compilation.diagnostics, ...stop, ...warnings.found];
  problems.sort((first, second) => first.severity.localeCompare(second.severity));
  if (!shallow(problems, useProblems.getState().problems)) useProblems.setState({ problems });
}

export function followProblems(): void {
  gather();
  useDocument.subscribe(({ compilation }, before) => {
    if (compilation === before.compilation) return;
    stop = [];
    warnings.clear();
    gather();
  });
  useRun.subscribe(({ history, problem }, before) => {
    const [lastStop, lastWarnings] = [stop, warnings.found];
    if (problem?.message !== before.problem?.message) {
      stop = problem?.at ? [{ severity: 'error', message: problem.message, at: problem.at }] : [];
    }
    warnings.follow(history);
    if (stop !== lastStop || warnings.found !== lastWarnings) gather();
  });
}

import { Table2 } from 'lucide-react';
import type { Feature } from '../app/contributions.ts';
import { useDocument } from '../document/store.ts';
import { useRun } from '../run/store.ts';
import { Inspector } from './Inspector.tsx';
import { forgetPiece, useView } from './view.ts';

function start(): void {
  useDocument.subscribe((document, before) => {
    if (document.identity !== before.identity) forgetPiece();
    if (document.selection === before.selection) return;
    // A box picked while the run stands still is a question; while it plays or is stopped, it is more likely an edit.
    const { state, selectedUnit, finishedRun } = useRun.getState();
    const still = state === 'paused' || selectedUnit !== undefined || finishedRun !== undefined;
    // Beside the list of breakpoints, a box is picked to be given one.
    const asking = still && useView.getState().side !== 'breakpoints';
    const [box, another] = document.selection.boxes;
    if (another === undefined && document.compilation.boxes.get(box)?.role === 'process')
      useView.setState({ focus: { box }, ...(asking && { side: 'why' }) });
    else if (useView.getState().focus?.box !== undefined) useView.setState({ focus: undefined });
  });
  useRun.subscribe((run, before) => {
    if (run.liveUnit === before.liveUnit || run.finishedRun) return;
    const hit = run.history.record(run.liveUnit)?.flags?.some((flag) => flag.kind === 'breakpoint');
    if (hit) useView.setState({ focus: undefined, side: 'why' });
  });
}

export default {
  panels: [{ id: 'inspector', title: 'Inspector', icon: Table2, dock: 'bottom', order: 10, component: Inspector }],
  start,
} satisfies Feature;

import { ChartGantt, Music2 } from 'lucide-react';
import { lazy } from 'react';
import type { Feature } from '../app/contributions.ts';
import { openView } from '../document/selection.ts';
import { useDocument } from '../document/store.ts';
import { useRun } from '../run/store.ts';
import { SCORE_ACTIONS } from './actions.ts';
import { linkAntescofo } from './antescofo/link.ts';
import { currentScore } from './open-score.ts';
import { signalLog } from './performance.ts';
import { FRESH_TIMELINE, SCORE_VIEW, useTimeline } from './state.ts';

function reveal(ids: readonly string[]): boolean {
  const { objects, relations } = currentScore();
  const found = [...objects, ...relations].map(({ id }) => id).filter((id) => ids.includes(id));
  if (found.length === 0) return false;
  openView(SCORE_VIEW);
  useTimeline.setState({ selected: new Set(found), revealed: { id: found[0] } });
  return true;
}

/** A piece with a score opens on the timeline. */
function beginPiece(): void {
  useTimeline.setState(FRESH_TIMELINE, true);
  if (currentScore().objects.length > 0) openView(SCORE_VIEW);
}

function start(): void {
  beginPiece();
  useDocument.subscribe(({ identity, patch }, before) => {
    if (identity !== before.identity) beginPiece();
    else if (patch.score !== before.patch.score) useTimeline.setState({ refusal: undefined });
  });
  useRun.subscribe(({ history }) => {
    if (useDocument.getState().patch.score !== undefined) signalLog.catchUp(history);
  });
  linkAntescofo();
}

export default {
  views: [
    {
      id: SCORE_VIEW,
      title: 'Score',
      icon: ChartGantt,
      component: lazy(() => import('./ScoreView.tsx')),
      present: ({ score }) => score !== undefined,
      reveal,
    },
  ],
  panels: [
    {
      id: 'antescofo',
      title: 'Antescofo',
      icon: Music2,
      dock: 'right',
      order: 50,
      component: lazy(() => import('./antescofo/AntescofoPanel.tsx')),
    },
  ],
  actions: SCORE_ACTIONS,
  start,
} satisfies Feature;
